CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP;
END $$;
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_log
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entries
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON bill_inputs
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
--> statement-breakpoint
CREATE TRIGGER append_only BEFORE DELETE OR TRUNCATE ON bills
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
--> statement-breakpoint
CREATE FUNCTION allow_only_superseding() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF OLD.superseded_on IS NULL AND NEW.superseded_on IS NOT NULL
     AND to_jsonb(OLD) - 'superseded_on' = to_jsonb(NEW) - 'superseded_on' THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'Bill % is issued and cannot change: issue a correcting bill', OLD.number;
END $$;
--> statement-breakpoint
CREATE TRIGGER only_superseding BEFORE UPDATE ON bills FOR EACH ROW EXECUTE FUNCTION allow_only_superseding();
--> statement-breakpoint
CREATE FUNCTION keep_bill_balances() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO bill_balances (bill_id, customer_id, owed_yen)
  SELECT bill_id, customer_id, sum(CASE WHEN debit = 'receivable' THEN amount_yen ELSE -amount_yen END)
  FROM posted WHERE 'receivable' IN (debit, credit) GROUP BY bill_id, customer_id
  ON CONFLICT (bill_id) DO UPDATE SET owed_yen = bill_balances.owed_yen + excluded.owed_yen;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER keep_bill_balances AFTER INSERT ON ledger_entries REFERENCING NEW TABLE AS posted
  FOR EACH STATEMENT EXECUTE FUNCTION keep_bill_balances();
--> statement-breakpoint
INSERT INTO retailer (id) VALUES (1);
--> statement-breakpoint
-- Figures published by the government.
INSERT INTO surcharge_units (fiscal_year, unit) VALUES
  (2020, 2.98), (2021, 3.36), (2022, 3.45), (2023, 1.40), (2024, 3.49), (2025, 3.98), (2026, 4.18);
--> statement-breakpoint
INSERT INTO relief_units (voltage, month_of_use, unit)
SELECT 'high', to_char(month, 'YYYY-MM'), unit
FROM (VALUES
  ('2023-01', '2023-08', 3.50), ('2023-09', '2024-04', 1.80), ('2024-05', '2024-05', 0.90),
  ('2024-08', '2024-09', 2.00), ('2024-10', '2024-10', 1.30),
  ('2025-01', '2025-02', 1.30), ('2025-03', '2025-03', 0.70),
  ('2025-07', '2025-07', 1.00), ('2025-08', '2025-08', 1.20), ('2025-09', '2025-09', 1.00),
  ('2026-01', '2026-02', 2.30), ('2026-03', '2026-03', 0.80)
) AS relief (first_month, last_month, unit),
generate_series((first_month || '-01')::timestamp, (last_month || '-01')::timestamp, '1 month') AS month;
