-- Compressing these slows every bill run. Kept out of line, `priced` also leaves the rows narrow for lists.
ALTER TABLE bills ALTER COLUMN priced SET STORAGE EXTERNAL;
--> statement-breakpoint
ALTER TABLE bill_inputs ALTER COLUMN wh SET STORAGE EXTERNAL;
--> statement-breakpoint
-- By default a table must grow by a fifth, which is months of bills, and until then its newest rows are slow to count.
ALTER TABLE bills SET (autovacuum_vacuum_insert_scale_factor = 0.01, autovacuum_analyze_scale_factor = 0.01);
