package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.thymeleaf.templatemode.TemplateMode.HTML;

import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.thymeleaf.context.Context;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardUtextTagProcessor;
import org.thymeleaf.standard.serializer.IStandardJavaScriptSerializer;

class TemplateEnginePostProcessorTest {

    private static final String CALL = "=\"${#i18n.t('Hello')}\"></p>";

    private final DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
    private final SpringTemplateEngine engine = new SpringTemplateEngine();

    /** Its one attribute is a restricted place. */
    private static final class Other extends AbstractProcessorDialect {

        Other() {
            super("other", "other", StandardDialect.PROCESSOR_PRECEDENCE);
        }

        @Override
        public Set<IProcessor> getProcessors(String prefix) {
            return Set.of(new StandardUtextTagProcessor(HTML, prefix));
        }
    }

    private void postProcess() {
        beans.registerSingleton("dialect", new CldrDialect(Templates.CLDR));
        new TemplateEnginePostProcessor(beans).postProcessAfterInitialization(engine, "engine");
    }

    private String render(String template) {
        return engine.process(template, new Context(Locale.GERMAN));
    }

    private boolean looksAtPlainMarkup() {
        return engine.getConfiguration()
                .getElementDefinitions()
                .forHTMLName("p")
                .hasAssociatedProcessors();
    }

    @Test
    void markupWithoutTheDialectGetsNoProcessorOfOurs() {
        Other other = new Other();
        beans.registerSingleton("other", other);
        engine.addDialect(other);
        postProcess();
        assertThat(render("<p other:utext" + CALL)).isEqualTo("<p>Hallo</p>");
        assertThat(looksAtPlainMarkup()).isFalse();
        assertThat(engine.getConfiguration()
                        .getAttributeDefinitions()
                        .forHTMLName("th:text")
                        .getAssociatedProcessors())
                .hasSameSizeAs(new SpringTemplateEngine()
                        .getConfiguration()
                        .getAttributeDefinitions()
                        .forHTMLName("th:text")
                        .getAssociatedProcessors());
    }

    @Test
    void theDialectsKeepTheirOrderAndPrefixes() {
        engine.clearDialects();
        engine.addDialect("a", new Other());
        engine.addDialect("b", new SpringStandardDialect());
        engine.addDialect("c", new CldrDialect(Templates.CLDR));
        postProcess();
        assertThat(engine.getDialects()).extracting("name").containsExactly("other", "SpringStandard", "cldr4j");
        assertThat(render("<p a:utext" + CALL + "<p b:utext" + CALL + "<c:number value='1.5'/>"))
                .isEqualTo("<p>Hallo</p><p>Hallo</p>1,5");
        assertThat(looksAtPlainMarkup()).isFalse();
    }

    @Test
    void aDialectWithoutItsPrefixStaysSo() {
        engine.addDialect(null, new Other());
        postProcess();
        assertThat(render("<p utext='1'></p><p th:utext" + CALL)).isEqualTo("<p>1</p><p>Hallo</p>");
    }

    @Test
    void aDialectUnderTwoPrefixesKeepsBoth() {
        Other other = new Other();
        engine.addDialect("a", other);
        engine.addDialect("b", other);
        postProcess();
        assertThat(render("<p a:utext" + CALL + "<p b:utext" + CALL)).isEqualTo("<p>Hallo</p><p>Hallo</p>");
    }

    @Test
    void theApplicationsOwnStandardDialectStays() {
        SpringStandardDialect own = new SpringStandardDialect() {};
        engine.setDialect(own);
        postProcess();
        assertThat(engine.getDialects()).contains(own);
        assertThat(render("<p th:utext" + CALL)).isEqualTo("<p>Hallo</p>");
    }

    @Test
    void theStandardDialectCanStillBeSetUpThroughEitherReference() {
        SpringStandardDialect original = new SpringStandardDialect();
        engine.setDialect(original);
        postProcess();
        IStandardJavaScriptSerializer serializer = (value, writer) -> {};
        ((StandardDialect) engine.getDialects().iterator().next()).setJavaScriptSerializer(serializer);
        original.setEnableSpringELCompiler(true);
        engine.setRenderHiddenMarkersBeforeCheckboxes(true);
        assertThat(original.getRenderHiddenMarkersBeforeCheckboxes()).isTrue();
        assertThat(engine.getConfiguration().getExecutionAttributes())
                .containsValue(serializer)
                .containsEntry("EnableSpringELCompiler", true);
    }
}
