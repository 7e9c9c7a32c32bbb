package org.rustlike.runtime.error;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** The host and a script do not fit together: a value was moved or is borrowed, or an import is missing or wrong. */
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class BorderError extends AbstractTruffleException {
    private final @Nullable Site site;

    public BorderError(String message) {
        this(message, null, null);
    }

    public BorderError(String message, @Nullable Node node, @Nullable Site site) {
        super(message, node);
        this.site = site;
    }

    @Override
    public @Nullable SourceSection getEncapsulatingSourceSection() {
        return site == null ? null : site.section();
    }
}
