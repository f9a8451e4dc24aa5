roof closes
