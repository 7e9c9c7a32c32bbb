package org.rustlike.runtime.interop.ownership;

import java.util.List;

/** The values that a call has borrowed from the host, which a reference in its result may point into. */
public interface Lenders {
    List<HeldValue> lenders();
}
