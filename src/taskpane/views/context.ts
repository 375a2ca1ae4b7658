import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Say } from "../../messages/say";
import type { Session } from "../model/session";

// The model changes in place, so each render of the pane provides a new wrapper, which draws all its views again.
export const SayContext = createContext<Say>(undefined as never);
export const SessionContext = createContext<{ session: Session }>(undefined as never);

export const useSay = (): Say => useContext(SayContext);
export const useSession = (): Session => useContext(SessionContext).session;
