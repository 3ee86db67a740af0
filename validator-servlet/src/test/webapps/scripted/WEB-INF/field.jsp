<label>Name <input name="name" required maxlength="${param.length}"></label>
