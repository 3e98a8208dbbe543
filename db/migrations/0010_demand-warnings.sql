CREATE TABLE "demand_thresholds" (
	"customer_id" uuid NOT NULL,
	"site_id" uuid,
	"percent" integer,
	CONSTRAINT "demand_thresholds_customerId_siteId_unique" UNIQUE NULLS NOT DISTINCT("customer_id","site_id"),
	CONSTRAINT "demand_thresholds_percent" CHECK ("demand_thresholds"."percent" > 0)
);
--> statement-breakpoint
CREATE TABLE "demand_warnings" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"raised_on" date NOT NULL,
	"day" date NOT NULL,
	"half_hour" integer NOT NULL,
	"demand_kw" integer NOT NULL,
	"contract_kw" integer NOT NULL,
	"percent" integer NOT NULL,
	CONSTRAINT "demand_warnings_contract_id_bill_month_pk" PRIMARY KEY("contract_id","bill_month")
);
--> statement-breakpoint
ALTER TABLE "requests" DROP CONSTRAINT "requests_approved_has_outcome";--> statement-breakpoint
ALTER TABLE "requests" ADD COLUMN "replaced_last_day" date;--> statement-breakpoint
ALTER TABLE "demand_thresholds" ADD CONSTRAINT "demand_thresholds_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "demand_thresholds" ADD CONSTRAINT "demand_thresholds_site_id_sites_id_fk" FOREIGN KEY ("site_id") REFERENCES "public"."sites"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "demand_warnings" ADD CONSTRAINT "demand_warnings_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_approved_has_outcome" CHECK (("requests"."state" in ('approved', 'revoked')) = ("requests"."outcome" is not null));