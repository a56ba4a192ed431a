def catalogs = new File(basedir, 'shop/src/main/resources/i18n')
def log = new File(basedir, 'build.log').getText('UTF-8')

assert !new File(basedir, 'seats/src/main/resources/i18n').exists()
assert !new File(basedir, 'src').exists()

def pot = new File(catalogs, 'default.pot').getText('UTF-8')
assert pot.contains('#: com/example/seats/Seats.java\nmsgid "{count, plural, one {# seat} other {# seats}} left"')
assert pot.contains('#: templates/seats/footer.html\nmsgid "Seating by <b>Seats</b>"')
assert pot.contains('#: templates/index.html\nmsgid "Tickets"')

def german = new File(catalogs, 'de/LC_MESSAGES/default.po').getText('UTF-8')
assert german.contains('#: templates/index.html\nmsgid "Tickets"\nmsgstr "Karten"')
assert german.contains('#~ msgstr "Gutscheine gelten ein Jahr"')

assert new File(basedir, 'de.json').getText('UTF-8').contains('"Tickets": "Karten"')

assert log.contains('default.po:8: error: The translation of')
assert log.contains('fix: Write {count} instead of {anzahl}')
assert log.contains('Tests run: 1, Failures: 0, Errors: 0')
assert log.contains('0 errors, 0 warnings')
assert log =~ /default\.pot: \d+ messages, unchanged/
assert !log.contains('[not-constant]')
