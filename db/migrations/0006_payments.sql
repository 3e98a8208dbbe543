CREATE TABLE "correction_chunks" (
	"run_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"contract_ids" jsonb NOT NULL,
	"state" text DEFAULT 'waiting' NOT NULL,
	"issued" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "correction_chunks_run_id_position_pk" PRIMARY KEY("run_id","position")
);
--> statement-breakpoint
CREATE TABLE "correction_drafts" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"contract_id" uuid NOT NULL,
	"amount_due_yen" bigint,
	"problems" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "correction_runs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"mode" text NOT NULL,
	"from_bill_month" text NOT NULL,
	"keyword" text DEFAULT '' NOT NULL,
	"reason" text DEFAULT '' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "installment_order_contracts" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"order_id" uuid NOT NULL,
	CONSTRAINT "installment_order_contracts_contract_id_bill_month_pk" PRIMARY KEY("contract_id","bill_month")
);
--> statement-breakpoint
CREATE TABLE "installment_orders" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"bill_month" text NOT NULL,
	"deferral" jsonb NOT NULL,
	"reason" text NOT NULL,
	"decided_on" date NOT NULL,
	"public_notice_on" date,
	"withdrawn_on" date,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "installment_parts" (
	"plan_id" uuid NOT NULL,
	"part" integer NOT NULL,
	"bill_id" uuid NOT NULL,
	"amount_yen" bigint NOT NULL,
	"is_balance" boolean NOT NULL,
	CONSTRAINT "installment_parts_plan_id_part_pk" PRIMARY KEY("plan_id","part")
);
--> statement-breakpoint
CREATE TABLE "installment_plans" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"contract_id" uuid NOT NULL,
	"origin_month" text NOT NULL,
	"origin_bill_id" uuid,
	"item" text NOT NULL,
	"amount_yen" bigint NOT NULL,
	"schedule" jsonb NOT NULL,
	"parts_billed" integer NOT NULL,
	"parts_billed_before" integer DEFAULT 0 NOT NULL,
	"balance_yen" bigint NOT NULL,
	CONSTRAINT "installment_plans_contractId_originMonth_unique" UNIQUE("contract_id","origin_month")
);
--> statement-breakpoint
CREATE TABLE "credit_balances" (
	"payment_id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"left_yen" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bank_transfers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"fingerprint" text NOT NULL,
	"reference" text NOT NULL,
	"paid_on" date NOT NULL,
	"amount_yen" bigint NOT NULL,
	"payer_code" text,
	"payer_name" text NOT NULL,
	"bank_name" text NOT NULL,
	"edi_text" text NOT NULL,
	"is_cancellation" boolean NOT NULL,
	"state" text NOT NULL,
	"doubt" text,
	"customer_id" uuid,
	"payment_id" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "bank_transfers_fingerprint_unique" UNIQUE("fingerprint")
);
--> statement-breakpoint
CREATE TABLE "bill_collections" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"due_on" date,
	"method" text
);
--> statement-breakpoint
CREATE TABLE "clearing_orders" (
	"customer_id" uuid PRIMARY KEY NOT NULL,
	"kinds" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "debit_items" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"request_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"bill_id" uuid NOT NULL,
	"contract_id" uuid NOT NULL,
	"customer_number" text NOT NULL,
	"account" text NOT NULL,
	"amount_yen" bigint NOT NULL,
	"outcome" text NOT NULL,
	"payment_id" uuid
);
--> statement-breakpoint
CREATE TABLE "debit_requests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"debit_on" date NOT NULL,
	"made_on" date NOT NULL,
	"file" "bytea" NOT NULL,
	"withdrawn_on" date,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "deposit_requests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"contract_id" uuid NOT NULL,
	"asked_on" date NOT NULL,
	"due_on" date NOT NULL,
	"asked_yen" bigint NOT NULL,
	"received_yen" bigint DEFAULT 0 NOT NULL,
	"expected_monthly_yen" bigint,
	"reason" text DEFAULT '' NOT NULL,
	"withdrawn_on" date,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "deposit_requests_within_asked" CHECK ("deposit_requests"."received_yen" between 0 and "deposit_requests"."asked_yen")
);
--> statement-breakpoint
CREATE TABLE "interest_charges" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"bill_id" uuid NOT NULL,
	"payment_id" uuid NOT NULL,
	"interest_yen" bigint NOT NULL,
	"working" jsonb NOT NULL,
	"credited_on" date
);
--> statement-breakpoint
CREATE TABLE "payer_names" (
	"name_key" text NOT NULL,
	"customer_id" uuid NOT NULL,
	"name" text NOT NULL,
	CONSTRAINT "payer_names_name_key_customer_id_pk" PRIMARY KEY("name_key","customer_id")
);
--> statement-breakpoint
CREATE TABLE "payments" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"serial" bigserial NOT NULL,
	"customer_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"paid_on" date NOT NULL,
	"amount_yen" bigint NOT NULL,
	"fee_yen" bigint DEFAULT 0 NOT NULL,
	"source" text,
	"note" text DEFAULT '' NOT NULL,
	"bears_interest" boolean DEFAULT true NOT NULL,
	"for_bills_due_from" date,
	"cancelled_on" date,
	"cancel_reason" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "payments_serial_unique" UNIQUE("serial"),
	CONSTRAINT "payments_source_unique" UNIQUE("source"),
	CONSTRAINT "payments_positive" CHECK ("payments"."amount_yen" > 0 and "payments"."fee_yen" >= 0)
);
--> statement-breakpoint
ALTER TABLE "correction_chunks" ADD CONSTRAINT "correction_chunks_run_id_correction_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."correction_runs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "correction_drafts" ADD CONSTRAINT "correction_drafts_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "correction_drafts" ADD CONSTRAINT "correction_drafts_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "installment_order_contracts" ADD CONSTRAINT "installment_order_contracts_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "installment_order_contracts" ADD CONSTRAINT "installment_order_contracts_order_id_installment_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."installment_orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "installment_parts" ADD CONSTRAINT "installment_parts_plan_id_installment_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."installment_plans"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "installment_parts" ADD CONSTRAINT "installment_parts_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "installment_plans" ADD CONSTRAINT "installment_plans_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "installment_plans" ADD CONSTRAINT "installment_plans_origin_bill_id_bills_id_fk" FOREIGN KEY ("origin_bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_transfers" ADD CONSTRAINT "bank_transfers_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bank_transfers" ADD CONSTRAINT "bank_transfers_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bill_collections" ADD CONSTRAINT "bill_collections_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "clearing_orders" ADD CONSTRAINT "clearing_orders_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_items" ADD CONSTRAINT "debit_items_request_id_debit_requests_id_fk" FOREIGN KEY ("request_id") REFERENCES "public"."debit_requests"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_items" ADD CONSTRAINT "debit_items_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_items" ADD CONSTRAINT "debit_items_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_items" ADD CONSTRAINT "debit_items_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deposit_requests" ADD CONSTRAINT "deposit_requests_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "interest_charges" ADD CONSTRAINT "interest_charges_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "interest_charges" ADD CONSTRAINT "interest_charges_payment_id_payments_id_fk" FOREIGN KEY ("payment_id") REFERENCES "public"."payments"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payer_names" ADD CONSTRAINT "payer_names_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "correction_drafts_contract_id_index" ON "correction_drafts" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "installment_order_contracts_order_id_index" ON "installment_order_contracts" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "installment_parts_bill_id_index" ON "installment_parts" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "installment_plans_origin_bill_id_index" ON "installment_plans" USING btree ("origin_bill_id");--> statement-breakpoint
CREATE INDEX "credit_balances_left" ON "credit_balances" USING btree ("customer_id") WHERE "credit_balances"."left_yen" <> 0;--> statement-breakpoint
CREATE INDEX "bank_transfers_paid_on_index" ON "bank_transfers" USING btree ("paid_on");--> statement-breakpoint
CREATE INDEX "bank_transfers_payment_id_index" ON "bank_transfers" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "bank_transfers_waiting" ON "bank_transfers" USING btree ("paid_on") WHERE "bank_transfers"."state" = 'waiting';--> statement-breakpoint
CREATE INDEX "debit_items_request_id_position_index" ON "debit_items" USING btree ("request_id","position");--> statement-breakpoint
CREATE INDEX "debit_items_bill_id_index" ON "debit_items" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "debit_items_contract_id_index" ON "debit_items" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "deposit_requests_contract_id_index" ON "deposit_requests" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "interest_charges_bill_id_index" ON "interest_charges" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "interest_charges_payment_id_index" ON "interest_charges" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "payer_names_customer_id_index" ON "payer_names" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "payments_customer_id_paid_on_index" ON "payments" USING btree ("customer_id","paid_on");--> statement-breakpoint
CREATE INDEX "payments_paid_on_serial_index" ON "payments" USING btree ("paid_on","serial");--> statement-breakpoint
CREATE INDEX "ledger_entries_deposit" ON "ledger_entries" USING btree ("contract_id") WHERE "ledger_entries"."debit" = 'deposit' or "ledger_entries"."credit" = 'deposit';