-- ARGV: the defaults that move a check, as JSON. A job that has gone meanwhile stays gone.
if redis.call('EXISTS', record) == 1 then redis.call('HSET', record, 'decisive', ARGV[3]) end
