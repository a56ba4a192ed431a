package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.pattern.DatePattern;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds which of three typed items is the day, the month and the year. */
final class TypedDateParser {

    private final CalendarSystem calendar;
    private final boolean anyOrder;
    private final boolean dayFirst;

    /** The orders of the locale's patterns. */
    private final List<FieldOrder> written;

    /**
     * @param anyOrder whether to accept also the orders that cannot be misread, such as "30 May 2020"
     * @param dayFirst whether the locale starts with the day when it leaves out the year
     */
    TypedDateParser(List<DatePattern> patterns, boolean anyOrder, boolean dayFirst, CalendarSystem calendar) {
        this.calendar = calendar;
        this.anyOrder = anyOrder;
        this.dayFirst = dayFirst;
        this.written = patterns.stream()
                .map(FieldOrder::of)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The three items of a date without signs, such as "20270501"; null if the item is none. */
    @Nullable
    List<DateToken> split(DateToken item) {
        if (!anyOrder || !item.hasDigits(8, 8)) {
            return null;
        }
        // Where a date that starts with its year has its month, one that ends in it has a century of 13 or more.
        boolean yearFirst = Integer.parseInt(item.digits().substring(4, 6)) <= 12;
        int[] cuts = yearFirst ? new int[] {0, 4, 6, 8} : new int[] {0, 2, 4, 8};
        List<DateToken> items = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            String digits = item.digits().substring(cuts[i], cuts[i + 1]);
            items.add(
                    i == 0
                            ? new DateToken(digits, null, item.signs(), item.words(), null, item.position())
                            : new DateToken(digits, null, "-", List.of(), null, item.position()));
        }
        boolean otherOrder = yearFirst
                && written.stream()
                        .anyMatch(order -> order.monthNumber() && order.steps().equals("ydM"));
        return otherOrder || items.get(yearFirst ? 0 : 2).value() < 1000 ? null : items;
    }

    /** Null if the items fit no order. The first that fits decides, even if its date is impossible. */
    @Nullable
    ParsedFields read(List<DateToken> items, ParsedFields anywhere, DateParseContext context) {
        for (FieldOrder order : ordersFor(items)) {
            ParsedFields fields = readIn(order, items, anywhere, context);
            if (fields != null) {
                if (anyOrder && order.startsWithYear() && fields.shortYear) {
                    doubtLeadingYear(order, items, fields, anywhere, context);
                }
                return fields;
            }
        }
        boolean yearFirstOnly = written.stream().filter(FieldOrder::monthNumber).allMatch(FieldOrder::startsWithYear);
        return anyOrder && yearFirstOnly ? readWithYearLast(items, anywhere, context) : null;
    }

    /** Where numbers are printed with the year first, people type it last too: "25/09/2027" in Canada or Sweden. */
    private @Nullable ParsedFields readWithYearLast(
            List<DateToken> items, ParsedFields anywhere, DateParseContext context) {
        ParsedFields fields = readIn(new FieldOrder("dMy", true, true, ""), items, anywhere, context);
        ParsedFields swapped = readIn(new FieldOrder("Mdy", true, true, ""), items, anywhere, context);
        if (dayFirst || fields == null || swapped == null) {
            return fields;
        }
        LocalDate date = fields.dateOrNull(calendar, context.today);
        LocalDate other = swapped.dateOrNull(calendar, context.today);
        if (date != null && other != null && !date.equals(other)) {
            fields.doubt = DateParseFailure.either(date, other);
        }
        return date == null && other != null ? swapped : fields;
    }

    private List<FieldOrder> ordersFor(List<DateToken> items) {
        List<FieldOrder> orders = new ArrayList<>(written);
        boolean worded = !items.get(1).words().isEmpty() || items.get(0).isSpelledOut();
        // Singapore writes both 17年11月12日 and 12/11/17, so the orders that are written like the text come first.
        orders.sort(Comparator.comparing(order -> order.monthNumber() && order.isWorded() != worded));
        if (anyOrder) {
            // That Canada writes 2026-01-15 says nothing about 15-Jan-26.
            boolean named = items.stream().anyMatch(item -> item.month() != null);
            orders.removeIf(order -> named && !worded && order.monthNumber() && order.startsWithYear());
            orders.addAll(FieldOrder.UNMISTAKABLE);
        }
        return orders;
    }

    /**
     * Two digits at the start may as well be the day. Where some of the locale's dates start with the day, they are
     * the year only with the locale's own signs, and if the day first would not give a more recent date.
     */
    private void doubtLeadingYear(
            FieldOrder order,
            List<DateToken> items,
            ParsedFields fields,
            ParsedFields anywhere,
            DateParseContext context) {
        boolean dayFirstToo = written.stream().anyMatch(other -> !other.startsWithYear());
        boolean ownSigns = items.get(1).signs().strip().equals(order.separator());
        boolean foreignName = items.get(1).month() != null && !ownSigns;
        if (!items.get(1).words().isEmpty() || !(dayFirstToo || foreignName)) {
            return;
        }
        ParsedFields swapped = readIn(new FieldOrder("dMy", true, false, ""), items, anywhere, context);
        LocalDate other = swapped == null ? null : swapped.dateOrNull(calendar, context.today);
        LocalDate date = fields.dateOrNull(calendar, context.today);
        if (other != null && date != null && !other.equals(date)) {
            int thisYear = context.today.getYear();
            if (!ownSigns || Math.abs(other.getYear() - thisYear) < Math.abs(date.getYear() - thisYear)) {
                fields.doubt = DateParseFailure.either(date, other);
            }
        }
    }

    private @Nullable ParsedFields readIn(
            FieldOrder order, List<DateToken> items, ParsedFields anywhere, DateParseContext context) {
        ParsedFields fields = anywhere.copy();
        for (int i = 0; i < 3; i++) {
            if (i == items.size() - 1 || !readField(order.steps().charAt(i), items.get(i), order, fields, context)) {
                context.failedAt(items.get(i).position());
                return null;
            }
        }
        return fields;
    }

    private boolean readField(
            char symbol, DateToken item, FieldOrder order, ParsedFields fields, DateParseContext context) {
        DateWord month = item.month();
        if (item.isAfter(":") || !item.canBe(symbol)) {
            return false;
        } else if (symbol == 'y') {
            return item.hasDigits(order.fullYear() ? 4 : 1, 4) && readYear(item, fields, context.today);
        } else if (symbol == 'M' && month != null) {
            fields.allow(Cycle.MONTH, month.months());
            fields.monthByName = month.key.chars().noneMatch(Character::isDigit);
            return true;
        } else if (!item.hasDigits(1, 2) || (symbol == 'M' && !order.monthNumber())) {
            return false;
        }
        fields.monthByNumber |= symbol == 'M';
        fields.allow(symbol == 'M' ? Cycle.MONTH : Cycle.DAY, ParsedFields.bit(item.value() - 1));
        return true;
    }

    /** One or three digits are a slip of the finger, unless the calendar's years are that short or an era is named. */
    private boolean readYear(DateToken item, ParsedFields fields, LocalDate today) {
        fields.year = item.value();
        if (ParsedFields.yearOf(today, calendar) < 1000) {
            return !anyOrder || fields.era >= 0 || item.hasDigits(1, 3);
        }
        boolean asWritten = fields.era >= 0 && Calendars.isIso(calendar.id());
        fields.shortYear = !asWritten && item.hasDigits(2, 2);
        return asWritten || item.digits().length() % 2 == 0;
    }
}
