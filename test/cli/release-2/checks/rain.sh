rain falls
