CREATE TABLE "import_stages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"found" jsonb NOT NULL,
	"warnings" jsonb NOT NULL,
	"parts" integer NOT NULL,
	"compared_parts" integer[] DEFAULT '{}' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "staged_readings" (
	"stage_id" uuid NOT NULL,
	"part" integer NOT NULL,
	"supply_point" text NOT NULL,
	"month" text NOT NULL,
	"wh" "bytea" NOT NULL,
	"stored_md5" text,
	"merged_wh" "bytea",
	"added" integer NOT NULL,
	"changed" integer NOT NULL,
	"unchanged" integer NOT NULL,
	"first_day" date,
	"last_day" date,
	CONSTRAINT "staged_readings_stage_id_part_supply_point_month_pk" PRIMARY KEY("stage_id","part","supply_point","month")
);
--> statement-breakpoint
ALTER TABLE "staged_readings" ADD CONSTRAINT "staged_readings_stage_id_import_stages_id_fk" FOREIGN KEY ("stage_id") REFERENCES "public"."import_stages"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
-- Half hours hardly compress, and trying takes longer than writing them.
ALTER TABLE staged_readings ALTER COLUMN wh SET STORAGE EXTERNAL, ALTER COLUMN merged_wh SET STORAGE EXTERNAL;
