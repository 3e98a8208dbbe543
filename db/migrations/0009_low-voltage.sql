CREATE TABLE "agency" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"name" text NOT NULL,
	"licence_number" text NOT NULL,
	CONSTRAINT "agency_single_row" CHECK ("agency"."id" = 1)
);
--> statement-breakpoint
CREATE TABLE "contract_extras" (
	"contract_id" uuid NOT NULL,
	"extra_id" uuid NOT NULL,
	"from_month" text NOT NULL,
	"to_month" text,
	CONSTRAINT "contract_extras_contract_id_extra_id_from_month_pk" PRIMARY KEY("contract_id","extra_id","from_month")
);
--> statement-breakpoint
CREATE TABLE "contract_menus" (
	"contract_id" uuid NOT NULL,
	"from_day" date NOT NULL,
	"menu_id" uuid NOT NULL,
	"size" numeric NOT NULL,
	"reason" text DEFAULT '' NOT NULL,
	CONSTRAINT "contract_menus_contract_id_from_day_pk" PRIMARY KEY("contract_id","from_day"),
	CONSTRAINT "contract_menus_positive" CHECK ("contract_menus"."size" > 0)
);
--> statement-breakpoint
CREATE TABLE "extras" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"kind" text NOT NULL,
	"amount" numeric NOT NULL,
	"needs_gas" boolean DEFAULT false NOT NULL,
	"is_closed" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "extras_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "gas_amounts" (
	"contract_id" uuid NOT NULL,
	"month" text NOT NULL,
	"amount_yen" bigint NOT NULL,
	"late_surcharge_yen" bigint NOT NULL,
	"due_on" date NOT NULL,
	"bill_id" uuid,
	CONSTRAINT "gas_amounts_contract_id_month_pk" PRIMARY KEY("contract_id","month")
);
--> statement-breakpoint
CREATE TABLE "gas_contracts" (
	"contract_id" uuid PRIMARY KEY NOT NULL,
	"gas_number" text NOT NULL,
	"kind" text NOT NULL,
	"payment_method" text NOT NULL,
	"from_month" text NOT NULL,
	"to_month" text,
	CONSTRAINT "gas_contracts_gasNumber_unique" UNIQUE("gas_number")
);
--> statement-breakpoint
CREATE TABLE "menu_prices" (
	"menu_id" uuid NOT NULL,
	"from_day" date NOT NULL,
	"basic_unit" numeric NOT NULL,
	"energy" jsonb NOT NULL,
	"reason" text DEFAULT '' NOT NULL,
	CONSTRAINT "menu_prices_menu_id_from_day_pk" PRIMARY KEY("menu_id","from_day")
);
--> statement-breakpoint
CREATE TABLE "menus" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"description" text DEFAULT '' NOT NULL,
	"size_unit" text NOT NULL,
	"is_closed" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "menus_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "monthly_meters" (
	"contract_id" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "monthly_readings" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"kwh" numeric,
	"reading_day" date,
	"agreed_reason" text,
	CONSTRAINT "monthly_readings_contract_id_bill_month_pk" PRIMARY KEY("contract_id","bill_month")
);
--> statement-breakpoint
CREATE TABLE "successions" (
	"contract_id" uuid PRIMARY KEY NOT NULL,
	"successor_id" uuid NOT NULL,
	CONSTRAINT "successions_successorId_unique" UNIQUE("successor_id")
);
--> statement-breakpoint
CREATE TABLE "adjustment_units" (
	"bill_month" text PRIMARY KEY NOT NULL,
	"unit" numeric NOT NULL
);
--> statement-breakpoint
ALTER TABLE "contract_extras" ADD CONSTRAINT "contract_extras_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contract_extras" ADD CONSTRAINT "contract_extras_extra_id_extras_id_fk" FOREIGN KEY ("extra_id") REFERENCES "public"."extras"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contract_menus" ADD CONSTRAINT "contract_menus_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "contract_menus" ADD CONSTRAINT "contract_menus_menu_id_menus_id_fk" FOREIGN KEY ("menu_id") REFERENCES "public"."menus"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gas_amounts" ADD CONSTRAINT "gas_amounts_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gas_amounts" ADD CONSTRAINT "gas_amounts_bill_id_bills_id_fk" FOREIGN KEY ("bill_id") REFERENCES "public"."bills"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gas_contracts" ADD CONSTRAINT "gas_contracts_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "menu_prices" ADD CONSTRAINT "menu_prices_menu_id_menus_id_fk" FOREIGN KEY ("menu_id") REFERENCES "public"."menus"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "monthly_meters" ADD CONSTRAINT "monthly_meters_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "monthly_readings" ADD CONSTRAINT "monthly_readings_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "successions" ADD CONSTRAINT "successions_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "successions" ADD CONSTRAINT "successions_successor_id_contracts_id_fk" FOREIGN KEY ("successor_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "contract_menus_menu_id_index" ON "contract_menus" USING btree ("menu_id");