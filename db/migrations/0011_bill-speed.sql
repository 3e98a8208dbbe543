CREATE INDEX "bills_issued_on_index" ON "bills" USING btree ("issued_on");--> statement-breakpoint
CREATE INDEX "bills_live_figures" ON "bills" USING btree ("bill_month","contract_id","kind","contract_kw","kwh","amount_due_yen") WHERE "bills"."superseded_on" is null;--> statement-breakpoint
CREATE INDEX "bills_superseded" ON "bills" USING btree ("bill_month","number") WHERE "bills"."superseded_on" is not null;--> statement-breakpoint
CREATE INDEX "bills_of_charges" ON "bills" USING btree ("issued_on") WHERE "bills"."kind" = 'charges';