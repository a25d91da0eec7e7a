import {loadDraft} from "./draft.js"; export class QuoteView{constructor(){loadDraft()} show(){} redraw(){}}
