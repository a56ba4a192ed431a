package io.cldr4j.thymeleaf.internal.tag;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.message.internal.html.RichPart;
import io.cldr4j.thymeleaf.internal.expression.I18nExpressions;
import io.cldr4j.thymeleaf.internal.expression.I18nObjectFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.processor.element.AbstractElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/** Writes {@code i18n:t}: translates an element's body, and puts the template's own tags where the translation says. */
final class TranslateProcessor extends AbstractElementModelProcessor {

    /** A browser shows a tag in these as it is written, or drops it, or in SVG drops its content too. */
    private static final Set<String> TEXT_ONLY = Set.of("title", "textarea", "option", "text", "tspan", "textpath");

    private static final int CACHED_BODIES = 4_096;

    private final AttributeName marker;
    private final AttributeName args;
    private final AttributeName messageContext;
    private final AttributeName domain;
    private final AttributeName note;

    /** A cached template gives the very same events each time, and an event is equal only to itself. */
    private final BoundedCache<List<ITemplateEvent>, MessageBody> bodies;

    /** By the attribute's value. A slot starts empty, because parsing needs a template's context. */
    private final BoundedCache<String, AtomicReference<@Nullable Operand>> operands =
            new BoundedCache<>(CACHED_BODIES, source -> new AtomicReference<>());

    TranslateProcessor(TemplateMode mode, String prefix) {
        super(mode, prefix, null, false, "t", true, TagProcessors.PRECEDENCE + 2);
        this.marker = AttributeNames.forName(mode, prefix, "t");
        this.args = AttributeNames.forName(mode, prefix, "args");
        this.messageContext = AttributeNames.forName(mode, prefix, "context");
        this.domain = AttributeNames.forName(mode, prefix, "domain");
        this.note = AttributeNames.forName(mode, prefix, "note");
        this.bodies = new BoundedCache<>(CACHED_BODIES, events -> new MessageBody(events, marker));
    }

    @Override
    protected void doProcess(ITemplateContext context, IModel element, IElementModelStructureHandler handler) {
        try {
            translate(context, element);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new TemplateProcessingException(getDialectPrefix() + ":t: " + e.getMessage(), e);
        }
    }

    private void translate(ITemplateContext context, IModel element) {
        IProcessableElementTag start = (IProcessableElementTag) element.get(0);
        ITemplateEvent end = element.get(element.size() - 1);
        MessageBody.refuseCode(start);
        MessageBody body = bodyOf(element);
        String id = body.id();
        String value = valueOf(start, marker);
        if (id.isEmpty() || (value != null && !value.isEmpty())) {
            throw new IllegalArgumentException(
                    "Write the message as the element's body, and give the attribute no value");
        }
        List<RichPart> parts =
                scoped(I18nObjectFactory.of(context), start).rich(id, body.withTags(argumentsOf(context, start)));

        IModelFactory factory = context.getModelFactory();
        boolean textOnly = getTemplateMode() == TemplateMode.XML
                || TEXT_ONLY.contains(start.getElementCompleteName().toLowerCase(Locale.ROOT));
        for (AttributeName name : List.of(marker, args, messageContext, domain, note)) {
            start = factory.removeAttribute(start, name);
        }
        element.reset();
        element.add(start);
        for (RichPart part : parts) {
            element.add(part.kind() == RichPart.Kind.TEXT ? factory.createText(inert(part, textOnly)) : body.tag(part));
        }
        element.add(end);
    }

    private @Nullable Object argumentsOf(ITemplateContext context, IProcessableElementTag tag) {
        String source = valueOf(tag, args);
        if (source == null) {
            return null;
        }
        AtomicReference<@Nullable Operand> slot = operands.get(source);
        Operand operand = slot.get();
        if (operand == null) {
            operand = Operand.expression(context, source);
            slot.set(operand);
        }
        return operand.evaluate(context);
    }

    private MessageBody bodyOf(IModel element) {
        List<ITemplateEvent> events = new ArrayList<>(element.size());
        for (int i = 1; i < element.size() - 1; i++) {
            events.add(element.get(i));
        }
        return bodies.get(events);
    }

    private I18nExpressions scoped(I18nExpressions i18n, IProcessableElementTag tag) {
        String contextName = valueOf(tag, messageContext);
        String domainName = valueOf(tag, domain);
        I18nExpressions inContext = contextName == null ? i18n : i18n.context(contextName);
        return domainName == null ? inContext : inContext.domain(domainName);
    }

    private @Nullable String valueOf(IProcessableElementTag tag, AttributeName name) {
        return EscapedAttributeUtils.unescapeAttribute(getTemplateMode(), tag.getAttributeValue(name));
    }

    /**
     * Thymeleaf processes the new body, as it must for {@code th:href} on an inner tag. Everything that it would
     * evaluate in text starts with a square bracket, so the text gets none.
     */
    private static String inert(RichPart text, boolean textOnly) {
        String html = text.html().replace("[", "&#91;");
        return textOnly ? html.replace("<bdi>", "&#x2068;").replace("</bdi>", "&#x2069;") : html;
    }
}
