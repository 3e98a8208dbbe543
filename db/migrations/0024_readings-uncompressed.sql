-- Compressing a month's readings saves about a quarter of their room, and slows every import and every bill run.
-- Months that are stored already stay as they are.
ALTER TABLE readings ALTER COLUMN wh SET STORAGE EXTERNAL;
