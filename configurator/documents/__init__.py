"""Documents to file or send: data sheets, drawings and quotes."""
