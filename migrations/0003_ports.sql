CREATE TABLE `ports` (
	`space` integer NOT NULL,
	`id` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `id`)
);
