-- Each thread has one connection, so a response belongs to the request before it.
local locales = { "en", "de", "fr", "pt-PT", "ru", "ja", "ar" }
local threads = {}
local asked

function setup(thread)
  table.insert(threads, thread)
  thread:set("turn", #threads)
end

function init()
  wrong, editions, last = 0, 0, nil
end

function request()
  turn = turn + 1
  asked = locales[turn % #locales + 1]
  if turn % 2 == 0 then
    return wrk.format("GET", "/", { ["Accept-Language"] = asked })
  end
  return wrk.format("GET", "/", { ["Accept-Language"] = "de", ["Cookie"] = "cldr-locale=" .. asked })
end

function response(status, headers, body)
  local language, edition = body:match("mark:([%w-]+):(%d+)")
  local declared = body:match('<html[^>]- lang="([%w-]+)"')
  if status ~= 200 or language ~= asked or declared ~= asked or headers["Content-Language"] ~= asked then
    wrong = wrong + 1
  elseif edition ~= last then
    editions, last = editions + 1, edition
  end
end

function done(summary)
  local faults, seen = 0, 0
  for _, thread in ipairs(threads) do
    faults = faults + thread:get("wrong")
    seen = math.max(seen, thread:get("editions"))
  end
  local e = summary.errors
  local errors = e.connect + e.read + e.write + e.status + e.timeout
  print(string.format("%d pages, %d editions, %d errors, %d in the wrong language", summary.requests, seen, errors, faults))
  io.stdout:flush()
  os.exit((faults + errors == 0 and seen > 1) and 0 or 1)
end
