DROP INDEX "bills_contract_id_bill_month_index";--> statement-breakpoint
CREATE INDEX "bills_by_contract" ON "bills" USING btree ("contract_id","bill_month","kind","superseded_on","max_demand_kw");