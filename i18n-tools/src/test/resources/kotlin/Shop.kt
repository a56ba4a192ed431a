// shop.jar is this file as Kotlin 2.4 compiles it, so that the build needs no Kotlin compiler:
//   kotlinc Shop.kt -jvm-target 17 -cp i18n-core.jar:jakarta.validation-api.jar -d shop.jar
package shop

import io.cldr4j.I18n
import io.cldr4j.Translator
import jakarta.validation.constraints.NotBlank

const val CONSTANT = "Constant"
val mail: Translator = I18n.domain("mail")

object Labels {
    val title = "Object property"
}

enum class Day(val label: String) {
    MON("Monday"),
    TUE("Tuesday");

    fun text() = I18n.t(label)
}

data class Form(@field:NotBlank(message = "Field") val name: String, @get:NotBlank(message = "Getter") val city: String)

class Shop(private val tr: Translator) {
    private val menu = tr.context("menu")
    private val late by lazy { tr.context("lazy") }

    fun texts(n: Int, optional: Translator?) = listOf(
        tr.t(CONSTANT),
        tr.t(Labels.title),
        mail.t("Top level"),
        menu.t("Property {n}", "n", n),
        late.t("Delegated"),
        photos.t("Companion"),
        optional?.context("safe")?.t("Call"),
        tr.t(if (n > 0) "If" else "Else"),
        tr.t(when (n) { 1 -> "When" else -> "Otherwise" }),
        tr.t("""
            Raw
            string""".trimIndent()),
        with(tr.context("scope")) { t("With") },
        listOf(n).map { menu.t("Inlined") },
    )

    fun lambda(): () -> String {
        val local = tr.context("captured")
        return { local.t("Lambda") }
    }

    suspend fun suspending(pause: suspend () -> Unit): String {
        val local = tr.context("suspended")
        pause()
        return local.t("Coroutine")
    }

    fun template(name: String) = tr.t("Hello $name")

    companion object {
        private val photos = I18n.domain("photos")
    }
}
