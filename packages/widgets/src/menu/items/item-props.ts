export interface ItemProps {
  /** Required. */
  label: string;
  /** Shows the label in brackets, and the focus passes it by. Default `false`. */
  disabled?: boolean;
}

/** What every item with an editor takes. */
export interface EditableProps<Value> extends ItemProps {
  /** Required. */
  value: Value;
  /** Told the value that was confirmed. Default: none. */
  onChange?: (value: Value) => void;
  /** Told each value on the way, and the old one if the editor closes unconfirmed. Default: none. */
  onPreview?: (value: Value) => void;
  /** Returns the reason to refuse a value, or `false` for no stated reason. The editor then stays open. Default: none. */
  validate?: (value: Value) => string | boolean | null | undefined;
}
