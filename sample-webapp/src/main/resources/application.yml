cldr:
  locales: [en, de, fr, pt-PT, ru, ja, ar]
  # Until the browser has told us its own zone.
  time-zone: Europe/Lisbon
  pseudo:
    enabled: true
  formats:
    number:
      price: { format: currency, currency: EUR }
