CREATE TABLE "draft_decisions" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"accepted" text,
	"reason" text NOT NULL,
	CONSTRAINT "draft_decisions_contract_id_bill_month_pk" PRIMARY KEY("contract_id","bill_month")
);
--> statement-breakpoint
CREATE TABLE "dismissed_corrections" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"contract_id" uuid NOT NULL,
	"amount_due_yen" bigint
);
--> statement-breakpoint
CREATE TABLE "undone_entries" (
	"entry_id" bigint PRIMARY KEY NOT NULL,
	"reason" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "voided_bills" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"reason" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "replaced_power_factors" (
	"import_id" uuid NOT NULL,
	"supply_point" text NOT NULL,
	"bill_month" text NOT NULL,
	"percent" numeric,
	"replaced_on" date NOT NULL
);
--> statement-breakpoint
CREATE TABLE "replaced_readings" (
	"import_id" uuid NOT NULL,
	"supply_point" text NOT NULL,
	"meter" text NOT NULL,
	"month" text NOT NULL,
	"wh" "bytea",
	"stored_md5" text NOT NULL,
	"replaced_on" date NOT NULL
);
--> statement-breakpoint
ALTER TABLE "idempotency_keys" ADD COLUMN "digest" text;--> statement-breakpoint
ALTER TABLE "bill_drafts" ADD COLUMN "doubts" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "bill_run_chunks" ADD COLUMN "doubted" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "bill_runs" ADD COLUMN "holds_doubted" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "former_names" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "removed_on" date;--> statement-breakpoint
ALTER TABLE "draft_decisions" ADD CONSTRAINT "draft_decisions_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "dismissed_corrections" ADD CONSTRAINT "dismissed_corrections_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "dismissed_corrections" ADD CONSTRAINT "dismissed_corrections_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "voided_bills" ADD CONSTRAINT "voided_bills_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "dismissed_corrections_contract_id_index" ON "dismissed_corrections" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "replaced_power_factors_import_id_index" ON "replaced_power_factors" USING btree ("import_id");--> statement-breakpoint
CREATE INDEX "replaced_readings_import_id_index" ON "replaced_readings" USING btree ("import_id");--> statement-breakpoint
CREATE INDEX "replaced_readings_replaced_on_index" ON "replaced_readings" USING btree ("replaced_on");--> statement-breakpoint
CREATE INDEX "idempotency_keys_digest_index" ON "idempotency_keys" USING btree ("digest");--> statement-breakpoint
CREATE INDEX "readings_by_sample" ON "readings" USING btree (md5(substring(wh from 2689 for 192)));--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON voided_bills
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
--> statement-breakpoint
CREATE FUNCTION keep_former_name() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.former_names := concat_ws(E'\n', nullif(NEW.former_names, ''), OLD.name);
  RETURN NEW;
END $$;
--> statement-breakpoint
CREATE TRIGGER keep_former_name BEFORE UPDATE OF name ON customers
  FOR EACH ROW WHEN (OLD.name <> NEW.name) EXECUTE FUNCTION keep_former_name();
--> statement-breakpoint
UPDATE customers SET former_names = billed.names FROM (
  SELECT b.customer_id, string_agg(DISTINCT b.parties->'recipient'->>'name', E'\n') AS names
  FROM bills b JOIN customers c ON c.id = b.customer_id WHERE b.parties->'recipient'->>'name' <> c.name GROUP BY 1
) billed WHERE billed.customer_id = customers.id;
