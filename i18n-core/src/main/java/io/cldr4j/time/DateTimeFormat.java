package io.cldr4j.time;

import io.cldr4j.time.data.Conventions;
import io.cldr4j.time.print.Moment;
import io.cldr4j.time.print.Printer;
import org.jspecify.annotations.Nullable;

/** Prints and reads a date, a time or both, with one set of options in one locale. */
final class DateTimeFormat {

    private record Compiled(Printer printer, Conventions conventions) {}

    private final int wanted;
    private final OptionSet options;
    private final ReaderLocale locale;
    private final ByKind<Compiled> printers = new ByKind<>(this::compile);
    private volatile @Nullable DateTimeParser parser;

    /** @param wanted the parts that the call is for */
    DateTimeFormat(int wanted, OptionSet options, ReaderLocale locale) {
        this.wanted = wanted;
        this.options = options;
        this.locale = locale;
    }

    String format(Moment value) {
        Compiled compiled = printers.get(value);
        return compiled.conventions.withSpaces(compiled.printer.format(value));
    }

    private Compiled compile(Moment value) {
        Conventions conventions = locale.conventions(options, value);
        DateTimeLayout layout = new DateTimeLayout(options, value.parts());
        return new Compiled(Printer.of(patterns -> layout.pattern(wanted, patterns), conventions), conventions);
    }

    DateTimeParser parser() {
        DateTimeParser known = parser;
        if (known == null) {
            known = new DateTimeParser(wanted, options, locale);
            parser = known;
        }
        return known;
    }
}
