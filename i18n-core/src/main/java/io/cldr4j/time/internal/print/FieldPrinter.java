package io.cldr4j.time.internal.print;

import com.ibm.icu.text.TimeZoneFormat;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.FieldNames;
import io.cldr4j.time.internal.data.ZoneTexts;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Objects;

/** Prints one field. The common ones are plain arithmetic or a table; the rest go to ICU. */
sealed interface FieldPrinter
        permits FieldPrinter.NumericField,
                FieldPrinter.NamedField,
                FieldPrinter.DayPeriodField,
                FieldPrinter.FractionField,
                FieldPrinter.ZoneField,
                IcuField {

    void print(Moment moment, TextBuffer out);

    static FieldPrinter of(PatternField field, DatePattern pattern, Conventions conventions) {
        String digits = conventions.digits();
        if (field.kind() == 'z') {
            return new ZoneField(new ZoneTexts(conventions.locale()), ZoneTexts.styleOf(field));
        } else if (field.is("SA")) {
            DigitWriter positional = DigitWriter.of(digits.isEmpty() ? "0123456789" : digits);
            return field.is("S")
                    ? new FractionField(field.width(), positional)
                    : new NumericField('A', field.width(), positional);
        }
        String calendar = conventions.calendar().id();
        Cycle cycle = Cycle.of(field, calendar);
        boolean plainNumber = !field.isText() && !digits.isEmpty() && field.numberSystem() == null;
        boolean isoField = field.symbol() == 'y' ? Calendars.isIso(calendar) : cycle != null && !field.is("Qqec");
        if (plainNumber && isoField) {
            return new NumericField(field.symbol(), field.width(), DigitWriter.of(digits));
        } else if (cycle == null) {
            return new IcuField(field, conventions);
        }
        List<String> names = FieldNames.of(field, cycle, conventions);
        if (!field.is("bB")) {
            return new NamedField(cycle, names);
        }
        String midnight = FieldNames.midnight(field, conventions);
        return new DayPeriodField(
                names, Objects.requireNonNullElse(midnight, names.get(0)), pattern.has("m"), pattern.has("s"));
    }

    record NumericField(char symbol, int width, DigitWriter digits) implements FieldPrinter {

        @Override
        public void print(Moment moment, TextBuffer out) {
            digits.append(valueOf(moment), width, out);
        }

        private int valueOf(Moment moment) {
            return switch (symbol) {
                case 'y' -> yearOfEra(moment.date().getYear());
                case 'd' -> moment.date().getDayOfMonth();
                case 'H' -> moment.time().getHour();
                case 'h' -> (moment.time().getHour() + 11) % 12 + 1;
                case 'K' -> moment.time().getHour() % 12;
                case 'k' -> (moment.time().getHour() + 23) % 24 + 1;
                case 'm' -> moment.time().getMinute();
                case 's' -> moment.time().getSecond();
                case 'A' -> moment.time().get(ChronoField.MILLI_OF_DAY);
                default -> moment.date().getMonthValue();
            };
        }

        private int yearOfEra(int year) {
            int ofEra = year > 0 ? year : 1 - year;
            return width == 2 ? ofEra % 100 : ofEra;
        }
    }

    final class NamedField implements FieldPrinter {

        /** Most formats of a language have the same names for months and days. */
        private static final BoundedCache<List<String>, char[][]> TABLES = new BoundedCache<>(
                1_024, names -> names.stream().map(String::toCharArray).toArray(char[][]::new));

        private final Cycle cycle;
        private final char[][] names;

        NamedField(Cycle cycle, List<String> names) {
            this.cycle = cycle;
            this.names = TABLES.get(names);
        }

        @Override
        public void print(Moment moment, TextBuffer out) {
            out.append(names[cycle.indexOf(moment.date(), moment.time())]);
        }
    }

    /** It is noon or midnight when the fields that the pattern shows say so. */
    record DayPeriodField(List<String> names, String midnight, boolean minutes, boolean seconds)
            implements FieldPrinter {

        @Override
        public void print(Moment moment, TextBuffer out) {
            LocalTime time = moment.time();
            int hour = time.getHour();
            boolean sharp = (!minutes || time.getMinute() == 0) && (!seconds || time.getSecond() == 0);
            out.append(sharp && hour == 0 ? midnight : names.get(sharp && hour == 12 ? FieldNames.NOON : hour));
        }
    }

    /** Cut, not rounded, as the seconds before it are. */
    record FractionField(int width, DigitWriter digits) implements FieldPrinter {

        @Override
        public void print(Moment moment, TextBuffer out) {
            long rest = moment.time().get(ChronoField.NANO_OF_SECOND);
            for (int i = 0; i < width; i++) {
                digits.append((int) (rest / 100_000_000), 1, out);
                rest = rest % 100_000_000 * 10;
            }
        }
    }

    record ZoneField(ZoneTexts zones, TimeZoneFormat.Style style) implements FieldPrinter {

        @Override
        public void print(Moment moment, TextBuffer out) {
            out.append(zones.name(
                    style, moment.zone(), moment.offset(), moment.instant().getEpochSecond()));
        }
    }
}
