-- ARGV: an owner, and its requests a minute.
even_if_full()
return throttle(ARGV[3], tonumber(ARGV[4]))
