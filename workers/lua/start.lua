-- ARGV: the most attempts, and the error past them. Returns the calculation and the request.
if not is_active() then return nil end
if redis.call('HINCRBY', record, 'attempts', 1) > tonumber(ARGV[3]) then
  finish('failed', 'error', ARGV[4])
  return nil
end
redis.call('HSET', record, 'status', 'running')
redis.call('HSETNX', record, 'started_at', digits(now))
return redis.call('HMGET', record, 'calculation', 'request')
