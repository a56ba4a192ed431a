package io.cldr4j.number.internal.money;

import io.cldr4j.internal.Quote;
import java.math.BigDecimal;
import java.util.Objects;
import javax.money.MonetaryAmount;
import org.joda.money.BigMoney;
import org.joda.money.BigMoneyProvider;
import org.jspecify.annotations.Nullable;

/**
 * An amount of a money library, taken apart. Each library's types appear only in a class of their own, which is loaded
 * when the library is known to be there.
 *
 * @param currency the code that the library gives, which need not be one of ISO 4217
 */
public record MoneyAmount(BigDecimal number, String currency) {

    private static final boolean JAVA_MONEY = isPresent("javax.money.MonetaryAmount");
    private static final boolean JODA_MONEY = isPresent("org.joda.money.BigMoneyProvider");

    /** Null if the value is no amount of money. */
    public static @Nullable MoneyAmount from(@Nullable Object value) {
        MoneyAmount amount = JAVA_MONEY ? JavaMoney.read(value) : null;
        return amount == null && JODA_MONEY ? JodaMoney.read(value) : amount;
    }

    public static MoneyAmount require(Object value) {
        MoneyAmount amount = from(Objects.requireNonNull(value, "The amount is null"));
        if (amount == null) {
            throw new IllegalArgumentException("Expected a javax.money.MonetaryAmount, or a Money or BigMoney of"
                    + " Joda-Money, but got the " + value.getClass().getSimpleName() + " " + Quote.of(value)
                    + "; a plain number needs a currency");
        }
        return amount;
    }

    private static boolean isPresent(String type) {
        try {
            Class.forName(type, false, MoneyAmount.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static final class JavaMoney {

        static @Nullable MoneyAmount read(@Nullable Object value) {
            return value instanceof MonetaryAmount amount
                    ? new MoneyAmount(
                            amount.getNumber().numberValueExact(BigDecimal.class),
                            amount.getCurrency().getCurrencyCode())
                    : null;
        }
    }

    private static final class JodaMoney {

        static @Nullable MoneyAmount read(@Nullable Object value) {
            if (!(value instanceof BigMoneyProvider provider)) {
                return null;
            }
            BigMoney amount = provider.toBigMoney();
            return new MoneyAmount(amount.getAmount(), amount.getCurrencyUnit().getCode());
        }
    }
}
