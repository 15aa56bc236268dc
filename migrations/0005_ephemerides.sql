CREATE TABLE `ephemerides` (
	`space` integer NOT NULL,
	`toe` integer NOT NULL,
	`satellite` text NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `toe`, `satellite`)
);
