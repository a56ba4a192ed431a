// calls.jar is this file as Kotlin 2.4 compiles it, so that the build needs no Kotlin compiler:
//   kotlinc Calls.kt -jvm-target 17 -cp i18n-core.jar -d calls.jar
// Each case is one line, whose number ends its name. A test runs it, and compares that with what check says.
package calls

import io.cldr4j.Cldr
import io.cldr4j.I18n
import io.cldr4j.Translator
import io.cldr4j.number.NumberOptions
import io.cldr4j.time.DateTimeOptions
import java.math.RoundingMode
import java.time.LocalDate

const val SEATS = "{n, plural, one {# seat} other {# seats}}"
val HELLO = I18n.message("Hello {guest}!")

data class Guest(val name: String, val seats: Int)

class Calls(cldr: Cldr, val name: String, val count: Int, val maybe: Int?, val any: Any, val guest: Guest) {
    private val tr: Translator = cldr.translator()
    private val f = cldr.formatter()
    private val day = LocalDate.of(2026, 3, 1)
    private val late by lazy { I18n.message("Late {guest}") }

    fun line25() = I18n.t("Hello {guest}!", "gest", name)
    fun line26() = I18n.t("Hello {guest}!", "guest", name)
    fun line27() = I18n.t(SEATS)
    fun line28() = tr.t(SEATS, "n", name)
    fun line29() = tr.t(SEATS, "n", "$count")
    fun line30() = tr.t(SEATS, "n", count)
    fun line31() = tr.t(SEATS, "n", maybe)
    fun line32() = tr.t(SEATS, "n", any)
    fun line33() = tr.t(SEATS, "n", guest)
    fun line34() = tr.t(SEATS, "n", guest.name)
    fun line35() = tr.t(SEATS, "n", guest.seats)
    fun line36() = tr.t(SEATS, "n", maybe ?: 0)
    fun line37() = tr.t(SEATS, "n" to count)
    fun line38() = tr.t("{a} {b}", "a" to 1, "b" to 2)
    fun line39() = tr.t(SEATS, mapOf("n" to count))
    fun line40() = tr.t(SEATS, mapOf("m" to count))
    fun line41() = tr.t(SEATS, mapOf("n" to name))
    fun line42() = tr.t("{a} {b}", mapOf("a" to 1, "b" to name))
    fun line43() = tr.t("{a} {b}", mapOf("a" to 1, "c" to name))
    fun line44() = tr.t("{a} {b}", hashMapOf("a" to 1, "c" to name))
    fun line45() = tr.t("{a} {b}", mapOf("a" to 1) + ("b" to 2))
    fun line46() = tr.t("{a} {b}", mutableMapOf("a" to 1).apply { put("b", 2) })
    fun line47() = tr.t("{a} {b}", mutableMapOf("a" to 1).also { it += "b" to 2 })
    fun line48() = tr.t("{a} {b}", buildMap<String, Int> { put("a", 1); put("b", 2) })
    fun line49() = tr.t("{a} {b}", "a", 1, *arrayOf<Any>("b", 2))
    fun line50() = tr.t("{a}", *arrayOf<Any>("a", 2))
    fun line51() = tr.t("{a}", emptyMap<String, Any>())
    fun line52() = tr.t(if (count > 0) "One {a}" else "Other {b}", "b", 1)
    fun line53() = HELLO.t("guest", name)
    fun line54() = HELLO.t("gest", name)
    fun line55() = HELLO.t()
    fun line56() = tr.html(BYE, "guest", name)
    fun line57() = tr.html(BYE, "host", name)
    fun line58() = late.t("guest", name)
    fun line59() = late.t("host", name)
    fun line60() = with(tr) { t("With {a}", "b", 1) }
    fun line61() = listOf(count).map { tr.t(SEATS, "m", it) }
    fun line62() = listOf(count).map { tr.t(SEATS, "n", it) }
    fun line63() = tr.t("cart.items", "count", count)
    fun line64() = tr.t("cart.items", "n", count)
    fun line65() = tr.t("On {day, date, kurz}", "day", day)
    fun line66() = tr.t("On {day, date, ticket}", "day", day)
    fun line67() = f.number(count, NumberOptions.of(mapOf("formt" to "short")))
    fun line68() = f.number(count, NumberOptions.of(mapOf("format" to "short")))
    fun line69() = f.number(count, NumberOptions.defaults().withRoundingMode(RoundingMode.UP).withFractionDigits(-1))
    fun line70() = f.date(day, DateTimeOptions.named("tikket"))
    fun line71() = f.date(day, DateTimeOptions.named("ticket"))
    fun line72() = f.unit(count, "kilometr")

    companion object {
        val BYE = I18n.message("Bye <b>{guest}</b>")
    }
}
