if redis.call('DEL', record) == 0 then return 0 end
redis.call('ZREM', index, id)
redis.call('ZREM', expiry, id)
wake_waiters()
return 1
