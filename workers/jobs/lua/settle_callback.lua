-- ARGV: the outcome of a try, and the seconds until the next, if there is to be one.
redis.call('ZREM', key('callbacks'), id)
if ARGV[4] then redis.call('ZADD', key('callbacks'), digits(now + ARGV[4] * 1e6), id) end
redis.call('HINCRBY', counts, 'callbacks:' .. ARGV[3], 1)
