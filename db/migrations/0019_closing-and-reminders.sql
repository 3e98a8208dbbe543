CREATE TABLE "closed_months" (
	"month" text PRIMARY KEY NOT NULL,
	"closed_on" date NOT NULL,
	"closed_by_name" text NOT NULL,
	"sales" jsonb NOT NULL,
	"journal_names" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "closed_receivables" (
	"month" text NOT NULL,
	"customer_id" uuid NOT NULL,
	"figures" jsonb NOT NULL,
	CONSTRAINT "closed_receivables_month_customer_id_pk" PRIMARY KEY("month","customer_id")
);
--> statement-breakpoint
CREATE TABLE "journal_settings" (
	"owner" text PRIMARY KEY NOT NULL,
	"names" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "collection_notes" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"day" date NOT NULL,
	"until" date,
	"text" text NOT NULL,
	"by_name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "reminded_bills" (
	"bill_id" uuid NOT NULL,
	"step" text NOT NULL,
	"day" date NOT NULL,
	CONSTRAINT "reminded_bills_bill_id_step_pk" PRIMARY KEY("bill_id","step")
);
--> statement-breakpoint
CREATE TABLE "reminder_steps" (
	"step" text PRIMARY KEY NOT NULL,
	"days" integer NOT NULL,
	"is_always_letter" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "reminders" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"step" text NOT NULL,
	"day" date NOT NULL,
	"pay_by" date,
	"bills" jsonb NOT NULL,
	"is_letter" boolean NOT NULL,
	"batch_id" uuid,
	"chunk" integer
);
--> statement-breakpoint
ALTER TABLE "ledger_entries" ADD COLUMN "true_day" date;--> statement-breakpoint
ALTER TABLE "closed_receivables" ADD CONSTRAINT "closed_receivables_month_closed_months_month_fk" FOREIGN KEY ("month") REFERENCES "public"."closed_months"("month") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "closed_receivables" ADD CONSTRAINT "closed_receivables_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "collection_notes" ADD CONSTRAINT "collection_notes_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reminded_bills" ADD CONSTRAINT "reminded_bills_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reminders" ADD CONSTRAINT "reminders_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reminders" ADD CONSTRAINT "reminders_batch_id_paper_batches_id_fk" FOREIGN KEY ("batch_id") REFERENCES "public"."paper_batches"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "collection_notes_customer_id_index" ON "collection_notes" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "reminders_customer_id_index" ON "reminders" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "reminders_batch_id_index" ON "reminders" USING btree ("batch_id");--> statement-breakpoint
CREATE FUNCTION refuse_closed_month() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_advisory_xact_lock_shared(hashtext('closing'));
  IF (SELECT to_char(min(day), 'YYYY-MM') FROM added) <= (SELECT max(month) FROM closed_months) THEN
    RAISE EXCEPTION 'ledger_entries takes no entry in a closed month';
  END IF;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER closed_month AFTER INSERT ON ledger_entries REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_closed_month();--> statement-breakpoint
INSERT INTO reminded_bills (bill_id, step, day)
  SELECT b.id, 'reminder', n.day
  FROM bills b JOIN notices n ON n.key = 'overdue:' || b.id
  ON CONFLICT DO NOTHING;
