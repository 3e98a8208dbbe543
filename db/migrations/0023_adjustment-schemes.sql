CREATE TABLE "table_units" (
	"unit_table" text NOT NULL,
	"bill_month" text NOT NULL,
	"unit" numeric NOT NULL,
	CONSTRAINT "table_units_unit_table_bill_month_pk" PRIMARY KEY("unit_table","bill_month")
);
--> statement-breakpoint
ALTER TABLE "contract_prices" ADD COLUMN "adjustment" jsonb;--> statement-breakpoint
ALTER TABLE "menu_prices" ADD COLUMN "unit_table" text;