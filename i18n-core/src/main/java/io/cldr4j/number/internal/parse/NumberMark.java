package io.cldr4j.number.internal.parse;

import java.math.BigDecimal;
import java.util.List;

/**
 * A sign, symbol or word that stands around the digits of a number.
 *
 * @param factor what it multiplies the digits by: -1 for a minus sign, 1000 for "K"
 */
record NumberMark(Affixes affixes, Kind kind, BigDecimal factor) {

    enum Kind {
        /** A plus or a minus sign, or the brackets of accounting. */
        SIGN,
        /** A percent sign, or a currency's code or symbol. */
        SYMBOL,
        /** A symbol or word that the reader also uses for another currency, such as "$" for USD in Canada. */
        SHARED_SYMBOL,
        /** A currency's name. */
        NAME,
        /** Says that there is no fraction, as in "12,-". */
        WHOLE,
        /** "K", "million", "万". */
        MAGNITUDE,
        /** A magnitude that stands without digits, as French "mille" does. */
        NUMBER
    }

    NumberMark(Affixes affixes, Kind kind) {
        this(affixes, kind, BigDecimal.ONE);
    }

    static NumberMark sign(Affixes affixes, boolean negative) {
        return new NumberMark(affixes, Kind.SIGN, negative ? BigDecimal.ONE.negate() : BigDecimal.ONE);
    }

    /** The word before the digits, and the word after them. */
    static List<NumberMark> onEitherSide(String word, Kind kind) {
        return Affixes.essence(word, "").isEmpty()
                ? List.of()
                : List.of(new NumberMark(Affixes.before(word), kind), new NumberMark(Affixes.after(word), kind));
    }

    private String word() {
        return affixes.prefix() + affixes.suffix();
    }

    boolean isUnit() {
        return kind == Kind.SYMBOL || kind == Kind.SHARED_SYMBOL || kind == Kind.NAME;
    }

    boolean isMagnitude() {
        return kind == Kind.MAGNITUDE || kind == Kind.NUMBER;
    }

    /** A number has one mark of each sort, but for two different ones of its currency, as in "$5 USD". */
    boolean excludes(NumberMark other) {
        if (isUnit() && other.isUnit()) {
            return affixes.prefix().isEmpty() == other.affixes.prefix().isEmpty() || word().equals(other.word());
        }
        return kind == other.kind || (isMagnitude() && other.isMagnitude());
    }
}
