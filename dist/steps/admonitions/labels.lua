local KINDS = { note = 1, tip = 2, important = 3, warning = 4, caution = 5 }

local WORDS = {
  ar = { 'ملاحظة', 'تلميح', 'مهم', 'تحذير', 'تنبيه' },
  ca = { 'Nota', 'Consell', 'Important', 'Avís', 'Precaució' },
  cs = { 'Poznámka', 'Tip', 'Důležité', 'Varování', 'Pozor' },
  da = { 'Bemærk', 'Tip', 'Vigtigt', 'Advarsel', 'Forsigtig' },
  de = { 'Hinweis', 'Tipp', 'Wichtig', 'Warnung', 'Vorsicht' },
  el = { 'Σημείωση', 'Συμβουλή', 'Σημαντικό', 'Προειδοποίηση', 'Προσοχή' },
  en = { 'Note', 'Tip', 'Important', 'Warning', 'Caution' },
  es = { 'Nota', 'Consejo', 'Importante', 'Advertencia', 'Precaución' },
  fi = { 'Huomautus', 'Vinkki', 'Tärkeää', 'Varoitus', 'Varo' },
  fr = { 'Remarque', 'Astuce', 'Important', 'Avertissement', 'Attention' },
  he = { 'הערה', 'עצה', 'חשוב', 'אזהרה', 'זהירות' },
  hi = {
    'टिप्पणी',
    'सुझाव',
    'महत्वपूर्ण',
    'चेतावनी',
    'सावधानी',
  },
  hu = { 'Megjegyzés', 'Tipp', 'Fontos', 'Figyelmeztetés', 'Vigyázat' },
  id = { 'Catatan', 'Kiat', 'Penting', 'Peringatan', 'Perhatian' },
  it = { 'Nota', 'Suggerimento', 'Importante', 'Avvertenza', 'Attenzione' },
  ja = { '注記', 'ヒント', '重要', '警告', '注意' },
  ko = { '참고', '팁', '중요', '경고', '주의' },
  nb = { 'Merk', 'Tips', 'Viktig', 'Advarsel', 'Forsiktig' },
  nl = { 'Opmerking', 'Tip', 'Belangrijk', 'Waarschuwing', 'Let op' },
  pl = { 'Uwaga', 'Wskazówka', 'Ważne', 'Ostrzeżenie', 'Przestroga' },
  pt = { 'Nota', 'Dica', 'Importante', 'Aviso', 'Cuidado' },
  ro = { 'Notă', 'Sfat', 'Important', 'Avertisment', 'Atenție' },
  ru = { 'Примечание', 'Совет', 'Важно', 'Предупреждение', 'Осторожно' },
  sv = { 'Obs', 'Tips', 'Viktigt', 'Varning', 'Försiktighet' },
  tr = { 'Not', 'İpucu', 'Önemli', 'Uyarı', 'Dikkat' },
  uk = { 'Примітка', 'Порада', 'Важливо', 'Попередження', 'Обережно' },
  vi = { 'Ghi chú', 'Mẹo', 'Quan trọng', 'Cảnh báo', 'Thận trọng' },
  zh = { '备注', '提示', '重要', '警告', '注意' },
  zht = { '備註', '提示', '重要', '警告', '注意' },
}

local ALIASES = { no = 'nb', ['zh-hant'] = 'zht', ['zh-tw'] = 'zht', ['zh-hk'] = 'zht', ['zh-mo'] = 'zht' }

-- The label of a kind in a language, or in English.
return function(kind, lang)
  local tag = (lang or 'en'):lower():gsub('_', '-')
  local language = tag:match('^%a*')
  return (WORDS[ALIASES[tag:match('^%a+%-%a+')] or ALIASES[language] or language] or WORDS.en)[KINDS[kind]]
end
