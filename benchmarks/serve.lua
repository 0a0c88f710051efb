-- wrk's script for serve.sh: short messages in turn, then one line of figures.
local texts = {
  "きょーがっこーはないよっ。",
  "すげぇ～！全部食べちゃったの？",
  "明日の会議は十時から始まります。",
  "まぢで分かんねぇ、どうしよー",
  "駅前に新しいカフェができたらしいよ",
}
local requests, turn = {}, 0

function init()
  for i, text in ipairs(texts) do
    requests[i] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, '{"text": "' .. text .. '"}')
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local e = summary.errors
  local errors = e.connect + e.read + e.write + e.status + e.timeout
  print(string.format("%.0f %.1f %d", summary.requests / summary.duration * 1e6, latency:percentile(99) / 1000, errors))
end
