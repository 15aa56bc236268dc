CREATE TABLE `apps` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `browser_contents` (
	`key` integer PRIMARY KEY NOT NULL,
	`space` integer NOT NULL,
	`shelf` text NOT NULL,
	`name` text NOT NULL,
	`size` integer NOT NULL,
	`head` text NOT NULL,
	`bytes` blob NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `browser_contents_by_name` ON `browser_contents` (`space`,`shelf`,`name`);--> statement-breakpoint
CREATE TABLE `browser_downloads` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `browser_outlines` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `browser_questions` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `browsers` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `calendar_entries` (
	`key` integer PRIMARY KEY NOT NULL,
	`space` integer NOT NULL,
	`calendar` integer NOT NULL,
	`local_id` integer NOT NULL,
	`uid` text NOT NULL,
	`added` integer NOT NULL,
	`removed` integer,
	`spans` integer NOT NULL,
	`first` integer NOT NULL,
	`last` integer NOT NULL,
	`next_alarm` integer,
	`plan` text,
	`data` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `calendar_entries_by_local_id` ON `calendar_entries` (`space`,`calendar`,`local_id`);--> statement-breakpoint
CREATE INDEX `calendar_entries_by_uid` ON `calendar_entries` (`space`,`calendar`,`uid`);--> statement-breakpoint
CREATE INDEX `calendar_entries_by_time` ON `calendar_entries` (`space`,`calendar`,`spans`,`first`,`local_id`,`last`);--> statement-breakpoint
CREATE INDEX `calendar_entries_by_alarm` ON `calendar_entries` (`space`,`next_alarm`,`local_id`) WHERE next_alarm is not null;--> statement-breakpoint
CREATE INDEX `calendar_entries_removed` ON `calendar_entries` (`space`) WHERE removed is not null;--> statement-breakpoint
CREATE TABLE `calendars` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `connection_methods` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `connections` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `destinations` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `devices` (
	`id` text PRIMARY KEY NOT NULL,
	`log` integer NOT NULL,
	`space` integer NOT NULL,
	`wake_at` integer,
	`core` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `devices_by_space` ON `devices` (`space`);--> statement-breakpoint
CREATE INDEX `devices_by_wake` ON `devices` (`wake_at`) WHERE wake_at is not null;--> statement-breakpoint
CREATE TABLE `events` (
	`space` integer NOT NULL,
	`channel` text NOT NULL,
	`seq` integer NOT NULL,
	`time` integer NOT NULL,
	`type` text NOT NULL,
	`app_id` integer,
	`audience` text NOT NULL,
	`needs` text,
	`data` text NOT NULL,
	`subject` text,
	PRIMARY KEY(`space`, `channel`, `seq`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `faults` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `file_chunks` (
	`space` integer NOT NULL,
	`key` text NOT NULL,
	`number` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`space`, `key`, `number`)
);
--> statement-breakpoint
CREATE TABLE `files` (
	`space` integer NOT NULL,
	`key` text NOT NULL,
	`path` text NOT NULL,
	`size` integer NOT NULL,
	`modified` text NOT NULL,
	PRIMARY KEY(`space`, `key`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `hidden_spaces` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`abandoned` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `mail_accounts` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `monitor_requests` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `route_legs` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `singletons` (
	`space` integer NOT NULL,
	`name` text NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `name`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `supl_fixes` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `supl_sessions` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `supl_traces` (
	`space` integer NOT NULL,
	`session` integer NOT NULL,
	`number` integer NOT NULL,
	`time` text NOT NULL,
	`direction` text NOT NULL,
	`hex` text NOT NULL,
	PRIMARY KEY(`space`, `session`, `number`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `timers` (
	`space` integer NOT NULL,
	`kind` text NOT NULL,
	`key` integer NOT NULL,
	`due` integer NOT NULL,
	`rank` integer NOT NULL,
	PRIMARY KEY(`space`, `kind`, `key`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX `timers_in_order` ON `timers` (`space`,`due`,`rank`);--> statement-breakpoint
CREATE TABLE `tokens` (
	`space` integer NOT NULL,
	`app_id` integer NOT NULL,
	`hash` text NOT NULL,
	PRIMARY KEY(`space`, `app_id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE UNIQUE INDEX `tokens_by_hash` ON `tokens` (`hash`);--> statement-breakpoint
CREATE TABLE `widgets` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
) WITHOUT ROWID;
