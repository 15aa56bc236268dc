CREATE TABLE `supl_queued_fixes` (
	`space` integer NOT NULL,
	`session` integer NOT NULL,
	`number` integer NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`space`, `session`, `number`)
) WITHOUT ROWID;
--> statement-breakpoint
INSERT INTO `supl_queued_fixes` (`space`, `session`, `number`, `data`)
SELECT `queue`.`space`, `queue`.`id`, `fix`.`key` + 1, `fix`.`value`
FROM `supl_fixes` AS `queue`, json_each(`queue`.`data`, '$.fixes') AS `fix`;
--> statement-breakpoint
DROP TABLE `supl_fixes`;
