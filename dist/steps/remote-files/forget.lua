-- Citeproc has read these from the media bag, and they are no media to extract.
return function(_, config)
  return {
    start = function()
      for _, name in ipairs(config.names) do
        pandoc.mediabag.delete(name)
      end
    end,
  }
end
