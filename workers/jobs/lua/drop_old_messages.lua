-- ARGV: the most messages to look at in each list.
-- Release 1.0 kept its messages in lists outside our prefix. Their steps are sent again like any
-- lost ones, so they can go. Others may use those lists, and we may be barred from them.
local function is_ours(message) return cjson.decode(message).headers.task:match('^hearthcalc%.') end

for _, list in ipairs(QUEUES) do
  for _, message in ipairs(redis.pcall('LRANGE', list, -ARGV[3], -1)) do
    local is_readable, found = pcall(is_ours, message)
    if is_readable and found then redis.pcall('LREM', list, -1, message) end
  end
end
