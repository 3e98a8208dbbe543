CREATE SEQUENCE "public"."bill_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;--> statement-breakpoint
CREATE TABLE "audit_log" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"at" timestamp with time zone NOT NULL,
	"actor_kind" text NOT NULL,
	"user_id" uuid,
	"actor_name" text NOT NULL,
	"action" text NOT NULL,
	"customer_id" uuid,
	"summary" jsonb NOT NULL,
	"changes" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"scope" text NOT NULL,
	"key" text NOT NULL,
	"result" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "idempotency_keys_scope_key_pk" PRIMARY KEY("scope","key")
);
--> statement-breakpoint
CREATE TABLE "bill_drafts" (
	"bill_month" text NOT NULL,
	"contract_id" uuid NOT NULL,
	"state" text NOT NULL,
	"kwh" integer,
	"amount_due_yen" bigint,
	"problems" jsonb NOT NULL,
	CONSTRAINT "bill_drafts_bill_month_contract_id_pk" PRIMARY KEY("bill_month","contract_id")
);
--> statement-breakpoint
CREATE TABLE "bill_run_chunks" (
	"run_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"contract_ids" uuid[] NOT NULL,
	"state" text DEFAULT 'waiting' NOT NULL,
	"issued" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "bill_run_chunks_run_id_position_pk" PRIMARY KEY("run_id","position")
);
--> statement-breakpoint
CREATE TABLE "bill_runs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"bill_month" text NOT NULL,
	"mode" text NOT NULL,
	"started_on" date NOT NULL,
	"started_by_name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bill_inputs" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"input" jsonb NOT NULL,
	"wh" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "bills" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" text NOT NULL,
	"kind" text NOT NULL,
	"customer_id" uuid NOT NULL,
	"site_id" uuid NOT NULL,
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"issued_on" date NOT NULL,
	"obligation_on" date NOT NULL,
	"due_on" date NOT NULL,
	"first_day" date,
	"last_day" date,
	"contract_kw" integer,
	"max_demand_kw" integer,
	"kwh" integer,
	"total_yen" bigint NOT NULL,
	"tax_yen" bigint NOT NULL,
	"amount_due_yen" bigint NOT NULL,
	"corrects_bill_id" uuid,
	"correction_reason" text,
	"superseded_on" date,
	"parties" jsonb NOT NULL,
	"priced" jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "bills_number_unique" UNIQUE("number"),
	CONSTRAINT "bills_correction_has_reason" CHECK (("bills"."corrects_bill_id" is null) = ("bills"."correction_reason" is null))
);
--> statement-breakpoint
CREATE TABLE "pending_charges" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"contract_id" uuid NOT NULL,
	"source" text NOT NULL,
	"charge" jsonb NOT NULL,
	"from_bill_month" text,
	"bill_id" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "pending_charges_source_unique" UNIQUE("source")
);
--> statement-breakpoint
CREATE TABLE "contract_powers" (
	"contract_id" uuid NOT NULL,
	"from_day" date NOT NULL,
	"kind" text NOT NULL,
	"kw" integer NOT NULL,
	"reason" text DEFAULT '' NOT NULL,
	CONSTRAINT "contract_powers_contract_id_from_day_pk" PRIMARY KEY("contract_id","from_day"),
	CONSTRAINT "contract_powers_positive" CHECK ("contract_powers"."kw" > 0)
);
--> statement-breakpoint
CREATE TABLE "contract_prices" (
	"contract_id" uuid NOT NULL,
	"from_day" date NOT NULL,
	"bands" text NOT NULL,
	"basic_unit" numeric NOT NULL,
	"energy_units" jsonb NOT NULL,
	CONSTRAINT "contract_prices_contract_id_from_day_pk" PRIMARY KEY("contract_id","from_day")
);
--> statement-breakpoint
CREATE TABLE "contracts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" text NOT NULL,
	"customer_id" uuid NOT NULL,
	"site_id" uuid NOT NULL,
	"terms" text NOT NULL,
	"voltage" text NOT NULL,
	"metering_day" integer NOT NULL,
	"contract_date" date NOT NULL,
	"supply_start" date NOT NULL,
	"last_supply_day" date,
	"first_bill_month" text,
	"sizing" text,
	"loss_correction" boolean DEFAULT false NOT NULL,
	"saturday_is_holiday" boolean DEFAULT false NOT NULL,
	"payment_method" text DEFAULT 'transfer' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "contracts_number_unique" UNIQUE("number"),
	CONSTRAINT "contracts_metering_day" CHECK ("contracts"."metering_day" between 1 and 31),
	CONSTRAINT "contracts_end_after_start" CHECK ("contracts"."last_supply_day" >= "contracts"."supply_start" - 1)
);
--> statement-breakpoint
CREATE TABLE "debit_accounts" (
	"contract_id" uuid PRIMARY KEY NOT NULL,
	"bank_code" text NOT NULL,
	"branch_code" text NOT NULL,
	"account_type" text NOT NULL,
	"account_number" text NOT NULL,
	"holder_kana" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "metering_day_moves" (
	"area" text NOT NULL,
	"metering_day" integer NOT NULL,
	"month" text NOT NULL,
	"moved_to" date NOT NULL,
	CONSTRAINT "metering_day_moves_area_metering_day_month_pk" PRIMARY KEY("area","metering_day","month")
);
--> statement-breakpoint
CREATE TABLE "past_periods" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"max_demand_kw" integer,
	"contract_kw" integer,
	"kwh" integer,
	"basic_unit" numeric,
	"basic" numeric,
	"energy" numeric,
	"standby" numeric,
	CONSTRAINT "past_periods_contract_id_bill_month_pk" PRIMARY KEY("contract_id","bill_month")
);
--> statement-breakpoint
CREATE TABLE "surcharge_certificates" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"contract_id" uuid NOT NULL,
	"ratio" numeric NOT NULL,
	"notified_on" date NOT NULL,
	"revoked_on" date
);
--> statement-breakpoint
CREATE TABLE "customers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" text NOT NULL,
	"name" text NOT NULL,
	"name_kana" text DEFAULT '' NOT NULL,
	"postal_code" text DEFAULT '' NOT NULL,
	"address" text DEFAULT '' NOT NULL,
	"attention" text DEFAULT '' NOT NULL,
	"phone" text DEFAULT '' NOT NULL,
	"payer_code" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "customers_number_unique" UNIQUE("number"),
	CONSTRAINT "customers_payerCode_unique" UNIQUE("payer_code")
);
--> statement-breakpoint
CREATE TABLE "sites" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"name" text NOT NULL,
	"address" text DEFAULT '' NOT NULL,
	"supply_point" text NOT NULL,
	"area" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "sites_customerId_supplyPoint_unique" UNIQUE("customer_id","supply_point"),
	CONSTRAINT "sites_supply_point_digits" CHECK ("sites"."supply_point" ~ '^0[1-9][0-9]{20}$')
);
--> statement-breakpoint
CREATE TABLE "bill_balances" (
	"bill_id" uuid PRIMARY KEY NOT NULL,
	"customer_id" uuid NOT NULL,
	"owed_yen" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ledger_entries" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"day" date NOT NULL,
	"event" text NOT NULL,
	"debit" text NOT NULL,
	"credit" text NOT NULL,
	"amount_yen" bigint NOT NULL,
	"customer_id" uuid NOT NULL,
	"contract_id" uuid,
	"bill_id" uuid,
	"source_id" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "ledger_entries_positive" CHECK ("ledger_entries"."amount_yen" > 0),
	CONSTRAINT "ledger_entries_two_accounts" CHECK ("ledger_entries"."debit" <> "ledger_entries"."credit"),
	CONSTRAINT "ledger_entries_receivable_names_bill" CHECK ("ledger_entries"."bill_id" is not null or 'receivable' not in ("ledger_entries"."debit", "ledger_entries"."credit"))
);
--> statement-breakpoint
CREATE TABLE "agreed_values" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"input" text NOT NULL,
	"key" text DEFAULT '' NOT NULL,
	"value" numeric NOT NULL,
	"reason" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "agreed_values_contract_id_bill_month_input_key_pk" PRIMARY KEY("contract_id","bill_month","input","key")
);
--> statement-breakpoint
CREATE TABLE "curtailments" (
	"contract_id" uuid NOT NULL,
	"month" text NOT NULL,
	"supply" text NOT NULL,
	"bill_month" text NOT NULL,
	"days" integer NOT NULL,
	"hours" integer NOT NULL,
	"note" text DEFAULT '' NOT NULL,
	CONSTRAINT "curtailments_contract_id_month_supply_pk" PRIMARY KEY("contract_id","month","supply")
);
--> statement-breakpoint
CREATE TABLE "power_factors" (
	"supply_point" text NOT NULL,
	"bill_month" text NOT NULL,
	"percent" numeric NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "power_factors_supply_point_bill_month_pk" PRIMARY KEY("supply_point","bill_month"),
	CONSTRAINT "power_factors_percent" CHECK ("power_factors"."percent" between 0 and 100)
);
--> statement-breakpoint
CREATE TABLE "readings" (
	"supply_point" text NOT NULL,
	"meter" text NOT NULL,
	"month" text NOT NULL,
	"wh" "bytea" NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "readings_supply_point_meter_month_pk" PRIMARY KEY("supply_point","meter","month")
);
--> statement-breakpoint
CREATE TABLE "capacity_units" (
	"bill_month" text PRIMARY KEY NOT NULL,
	"unit" numeric NOT NULL,
	"forecast_yen" bigint,
	"previous_actual_yen" bigint,
	"previous_billed_yen" bigint,
	"total_kwh" bigint
);
--> statement-breakpoint
CREATE TABLE "fuel_coefficients" (
	"from_bill_month" text PRIMARY KEY NOT NULL,
	"coefficient" numeric NOT NULL
);
--> statement-breakpoint
CREATE TABLE "fuel_prices" (
	"first_month" text PRIMARY KEY NOT NULL,
	"crude" numeric NOT NULL,
	"lng" numeric NOT NULL,
	"coal" numeric NOT NULL
);
--> statement-breakpoint
CREATE TABLE "grid_holidays" (
	"area" text NOT NULL,
	"from_bill_month" text NOT NULL,
	"days" text[] NOT NULL,
	CONSTRAINT "grid_holidays_area_from_bill_month_pk" PRIMARY KEY("area","from_bill_month")
);
--> statement-breakpoint
CREATE TABLE "market_thresholds" (
	"area" text NOT NULL,
	"from_bill_month" text NOT NULL,
	"refund" numeric NOT NULL,
	"charge" numeric NOT NULL,
	CONSTRAINT "market_thresholds_area_from_bill_month_pk" PRIMARY KEY("area","from_bill_month")
);
--> statement-breakpoint
CREATE TABLE "national_holidays" (
	"day" date PRIMARY KEY NOT NULL,
	"name" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "relief_units" (
	"voltage" text NOT NULL,
	"month_of_use" text NOT NULL,
	"unit" numeric NOT NULL,
	CONSTRAINT "relief_units_voltage_month_of_use_pk" PRIMARY KEY("voltage","month_of_use")
);
--> statement-breakpoint
CREATE TABLE "spot_prices" (
	"area" text NOT NULL,
	"month" text NOT NULL,
	"price_sen" "bytea" NOT NULL,
	"half_hours" integer NOT NULL,
	"sum_sen" bigint NOT NULL,
	CONSTRAINT "spot_prices_area_month_pk" PRIMARY KEY("area","month")
);
--> statement-breakpoint
CREATE TABLE "statutory_rates" (
	"from_day" date PRIMARY KEY NOT NULL,
	"percent" numeric NOT NULL
);
--> statement-breakpoint
CREATE TABLE "surcharge_units" (
	"fiscal_year" integer PRIMARY KEY NOT NULL,
	"unit" numeric NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tax_rates" (
	"from_day" date PRIMARY KEY NOT NULL,
	"percent" numeric NOT NULL
);
--> statement-breakpoint
CREATE TABLE "retailer" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"postal_code" text DEFAULT '' NOT NULL,
	"address" text DEFAULT '' NOT NULL,
	"phone" text DEFAULT '' NOT NULL,
	"email" text DEFAULT '' NOT NULL,
	"registration_number" text DEFAULT '' NOT NULL,
	"logo" "bytea",
	"logo_type" text,
	"bank_code" text DEFAULT '' NOT NULL,
	"bank_name" text DEFAULT '' NOT NULL,
	"bank_name_kana" text DEFAULT '' NOT NULL,
	"branch_code" text DEFAULT '' NOT NULL,
	"branch_name" text DEFAULT '' NOT NULL,
	"branch_name_kana" text DEFAULT '' NOT NULL,
	"account_type" text DEFAULT 'ordinary' NOT NULL,
	"account_number" text DEFAULT '' NOT NULL,
	"account_holder_kana" text DEFAULT '' NOT NULL,
	"consignor_code" text DEFAULT '' NOT NULL,
	"due_rule" text DEFAULT 'daysAfterIssue' NOT NULL,
	"due_rule_value" integer DEFAULT 30 NOT NULL,
	"delays_rates_for_day_one" boolean DEFAULT false NOT NULL,
	"is_demo" boolean DEFAULT false NOT NULL,
	CONSTRAINT "retailer_single_row" CHECK ("retailer"."id" = 1)
);
--> statement-breakpoint
ALTER TABLE "bill_drafts" ADD CONSTRAINT "bill_drafts_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bill_run_chunks" ADD CONSTRAINT "bill_run_chunks_run_id_bill_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."bill_runs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bill_inputs" ADD CONSTRAINT "bill_inputs_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bills" ADD CONSTRAINT "bills_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bills" ADD CONSTRAINT "bills_site_id_sites_id_fk" FOREIGN KEY ("site_id") REFERENCES "public"."sites"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bills" ADD CONSTRAINT "bills_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bills" ADD CONSTRAINT "bills_corrects_bill_id_bills_id_fk" FOREIGN KEY ("corrects_bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "pending_charges" ADD CONSTRAINT "pending_charges_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "pending_charges" ADD CONSTRAINT "pending_charges_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contract_powers" ADD CONSTRAINT "contract_powers_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contract_prices" ADD CONSTRAINT "contract_prices_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contracts" ADD CONSTRAINT "contracts_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contracts" ADD CONSTRAINT "contracts_site_id_sites_id_fk" FOREIGN KEY ("site_id") REFERENCES "public"."sites"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "debit_accounts" ADD CONSTRAINT "debit_accounts_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "past_periods" ADD CONSTRAINT "past_periods_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surcharge_certificates" ADD CONSTRAINT "surcharge_certificates_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sites" ADD CONSTRAINT "sites_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ledger_entries" ADD CONSTRAINT "ledger_entries_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ledger_entries" ADD CONSTRAINT "ledger_entries_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ledger_entries" ADD CONSTRAINT "ledger_entries_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "agreed_values" ADD CONSTRAINT "agreed_values_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "curtailments" ADD CONSTRAINT "curtailments_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_log_at_index" ON "audit_log" USING btree ("at");--> statement-breakpoint
CREATE INDEX "audit_log_customer_id_id_index" ON "audit_log" USING btree ("customer_id","id");--> statement-breakpoint
CREATE INDEX "bill_runs_bill_month_created_at_index" ON "bill_runs" USING btree ("bill_month","created_at");--> statement-breakpoint
CREATE UNIQUE INDEX "bills_one_live_per_month" ON "bills" USING btree ("contract_id","bill_month") WHERE "bills"."kind" = 'monthly' and "bills"."superseded_on" is null;--> statement-breakpoint
CREATE UNIQUE INDEX "bills_corrects_bill_id_index" ON "bills" USING btree ("corrects_bill_id") WHERE "bills"."corrects_bill_id" is not null;--> statement-breakpoint
CREATE INDEX "bills_contract_id_bill_month_index" ON "bills" USING btree ("contract_id","bill_month");--> statement-breakpoint
CREATE INDEX "bills_customer_id_bill_month_index" ON "bills" USING btree ("customer_id","bill_month");--> statement-breakpoint
CREATE INDEX "bills_bill_month_number_index" ON "bills" USING btree ("bill_month","number");--> statement-breakpoint
CREATE INDEX "pending_charges_waiting" ON "pending_charges" USING btree ("contract_id") WHERE "pending_charges"."bill_id" is null;--> statement-breakpoint
CREATE INDEX "pending_charges_bill_id_index" ON "pending_charges" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "contracts_customer_id_index" ON "contracts" USING btree ("customer_id");--> statement-breakpoint
CREATE INDEX "contracts_site_id_index" ON "contracts" USING btree ("site_id");--> statement-breakpoint
CREATE INDEX "surcharge_certificates_contract_id_index" ON "surcharge_certificates" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "sites_supply_point_index" ON "sites" USING btree ("supply_point");--> statement-breakpoint
CREATE INDEX "bill_balances_open" ON "bill_balances" USING btree ("customer_id") WHERE "bill_balances"."owed_yen" <> 0;--> statement-breakpoint
CREATE INDEX "ledger_entries_customer_id_day_index" ON "ledger_entries" USING btree ("customer_id","day");--> statement-breakpoint
CREATE INDEX "ledger_entries_bill_id_index" ON "ledger_entries" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "ledger_entries_day_index" ON "ledger_entries" USING btree ("day");--> statement-breakpoint
CREATE INDEX "ledger_entries_source_id_index" ON "ledger_entries" USING btree ("source_id") WHERE "ledger_entries"."source_id" is not null;