// Start Swagger UI.

const holder = document.getElementById("api");

SwaggerUIBundle({
  url: holder.dataset.spec,
  domNode: holder,
  validatorUrl: null,
  tryItOutEnabled: true,
});
