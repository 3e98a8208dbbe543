CREATE TABLE "contract_power_factors" (
	"contract_id" uuid NOT NULL,
	"bill_month" text NOT NULL,
	"percent" numeric NOT NULL,
	CONSTRAINT "contract_power_factors_contract_id_bill_month_pk" PRIMARY KEY("contract_id","bill_month"),
	CONSTRAINT "contract_power_factors_percent" CHECK ("contract_power_factors"."percent" between 0 and 100)
);
--> statement-breakpoint
ALTER TABLE "contract_power_factors" ADD CONSTRAINT "contract_power_factors_contract_id_contracts_id_fk" FOREIGN KEY ("contract_id") REFERENCES "public"."contracts"("id") ON DELETE no action ON UPDATE no action;