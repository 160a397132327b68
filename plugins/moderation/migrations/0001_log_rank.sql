ALTER TABLE moderation_log ADD COLUMN target_rank INTEGER;
