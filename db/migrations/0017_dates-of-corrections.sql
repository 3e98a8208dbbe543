CREATE TABLE "bills_as_asked" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"offset_yen" bigint NOT NULL,
	"called_in_on" date,
	"postponed_to" date
);
--> statement-breakpoint
ALTER TABLE "bills" ADD COLUMN "increases" jsonb;--> statement-breakpoint
ALTER TABLE "bill_collections" ADD COLUMN "postponed_to" date;--> statement-breakpoint
ALTER TABLE "bills_as_asked" ADD CONSTRAINT "bills_as_asked_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON bills_as_asked
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
