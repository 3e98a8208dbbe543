CREATE FUNCTION keep_credit_balances() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO credit_balances (payment_id, customer_id, left_yen)
  SELECT source_id, customer_id, sum(CASE WHEN credit = 'credit' THEN amount_yen ELSE -amount_yen END)
  FROM posted WHERE 'credit' IN (debit, credit) GROUP BY source_id, customer_id
  ON CONFLICT (payment_id) DO UPDATE SET left_yen = credit_balances.left_yen + excluded.left_yen;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER keep_credit_balances AFTER INSERT ON ledger_entries REFERENCING NEW TABLE AS posted
  FOR EACH STATEMENT EXECUTE FUNCTION keep_credit_balances();
