-- Prints this release's formats, and the extensions of each with their defaults, as JSON.
local survey = { reads = {}, writes = { 'pdf' }, extensions = {} }

for list, formats in pairs({ reads = pandoc.readers, writes = pandoc.writers }) do
  for format in pairs(formats) do
    table.insert(survey[list], format)
    -- The defaults also hold extensions that the format has no switch for.
    local defaults, switches = pandoc.format.extensions(format), {}
    for _, name in ipairs(pandoc.format.all_extensions(format)) do
      switches[name] = defaults[name] == true
    end
    survey.extensions[format] = switches
  end
  table.sort(survey[list])
end

print(pandoc.json.encode(survey))
return {}
