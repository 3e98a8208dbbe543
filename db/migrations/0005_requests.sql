CREATE SEQUENCE "public"."request_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1;--> statement-breakpoint
CREATE TABLE "price_revisions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"reason" jsonb NOT NULL,
	"starts_on" date NOT NULL,
	"announced_on" date NOT NULL,
	"announced_by_name" text NOT NULL,
	"withdrawn_on" date,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "request_events" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"request_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"day" date NOT NULL,
	"by_staff" boolean NOT NULL,
	"by_name" text NOT NULL,
	"message" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "requests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" text NOT NULL,
	"kind" text NOT NULL,
	"state" text DEFAULT 'submitted' NOT NULL,
	"customer_id" uuid NOT NULL,
	"site_id" uuid NOT NULL,
	"contract_id" uuid NOT NULL,
	"channel" text NOT NULL,
	"notice_date" date NOT NULL,
	"details" jsonb NOT NULL,
	"note" text DEFAULT '' NOT NULL,
	"estimate" jsonb NOT NULL,
	"agreement" jsonb,
	"outcome" jsonb,
	"effective_on" date NOT NULL,
	"ends_contract" boolean NOT NULL,
	"decide_by" date NOT NULL,
	"closed_on" date,
	"entered_by" uuid,
	"parties" jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "requests_number_unique" UNIQUE("number"),
	CONSTRAINT "requests_approved_has_outcome" CHECK (("requests"."state" = 'approved') = ("requests"."outcome" is not null))
);
--> statement-breakpoint
CREATE TABLE "revised_prices" (
	"revision_id" uuid NOT NULL,
	"contract_id" uuid NOT NULL,
	"from_day" date NOT NULL,
	"refuse_by" date NOT NULL,
	"before" jsonb NOT NULL,
	"after" jsonb NOT NULL,
	"is_confirmed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "revised_prices_revision_id_contract_id_pk" PRIMARY KEY("revision_id","contract_id")
);
--> statement-breakpoint
ALTER TABLE "request_events" ADD CONSTRAINT "request_events_request_id_requests_id_fk" FOREIGN KEY ("request_id") REFERENCES "public"."requests"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_site_id_sites_id_fk" FOREIGN KEY ("site_id") REFERENCES "public"."sites"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "revised_prices" ADD CONSTRAINT "revised_prices_revision_id_price_revisions_id_fk" FOREIGN KEY ("revision_id") REFERENCES "public"."price_revisions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "revised_prices" ADD CONSTRAINT "revised_prices_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "request_events_request_id_index" ON "request_events" USING btree ("request_id");--> statement-breakpoint
CREATE INDEX "requests_contract_id_index" ON "requests" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "requests_customer_id_notice_date_index" ON "requests" USING btree ("customer_id","notice_date");--> statement-breakpoint
CREATE INDEX "requests_state_decide_by_index" ON "requests" USING btree ("state","decide_by");--> statement-breakpoint
CREATE INDEX "revised_prices_contract_id_index" ON "revised_prices" USING btree ("contract_id");--> statement-breakpoint
CREATE INDEX "revised_prices_unconfirmed" ON "revised_prices" USING btree ("from_day") WHERE not "revised_prices"."is_confirmed";