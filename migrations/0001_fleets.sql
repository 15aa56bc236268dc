CREATE TABLE `device_details` (
	`id` text PRIMARY KEY NOT NULL,
	`created_at` integer,
	`expires_at` integer,
	`labels` text NOT NULL,
	`fleet` text,
	`number` integer
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX `device_details_by_expiry` ON `device_details` (`expires_at`) WHERE expires_at is not null;--> statement-breakpoint
CREATE INDEX `device_details_by_fleet` ON `device_details` (`fleet`,`number`) WHERE fleet is not null;--> statement-breakpoint
CREATE TABLE `device_labels` (
	`label` text NOT NULL,
	`id` text NOT NULL,
	PRIMARY KEY(`label`, `id`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `fleets` (
	`id` text PRIMARY KEY NOT NULL,
	`data` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `loans` (
	`space` integer NOT NULL,
	`store` text NOT NULL,
	`lender` integer NOT NULL,
	PRIMARY KEY(`space`, `store`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE INDEX `loans_by_lender` ON `loans` (`lender`);--> statement-breakpoint
CREATE TABLE `sink_cursors` (
	`log` integer NOT NULL,
	`sink` integer NOT NULL,
	`device` text NOT NULL,
	`done` integer NOT NULL,
	`pending` integer NOT NULL,
	`counted` integer NOT NULL,
	`edges` text,
	`remains` text,
	PRIMARY KEY(`log`, `sink`)
) WITHOUT ROWID;
--> statement-breakpoint
CREATE TABLE `sinks` (
	`key` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`data` text NOT NULL,
	`delivered` integer NOT NULL,
	`dropped` integer NOT NULL
);
